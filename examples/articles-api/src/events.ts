import { DispatchedEvent, EventDispatcher } from 'rulebag';

export abstract class ArticleEvent extends DispatchedEvent {
  constructor(readonly articleId: number) {
    super();
  }
}
export class ArticleCreated extends ArticleEvent {}
export class ArticleUpdated extends ArticleEvent {}
export class ArticleDeleted extends ArticleEvent {}

export const auditLog = {
  handle: (event: ArticleEvent) => console.log(`${event.constructor.name} ${event.articleId}`),
};

export abstract class TokenEvent extends DispatchedEvent {}
export class TokenAccepted extends TokenEvent {
  constructor(readonly userId: number) {
    super();
  }
}
export class TokenRefused extends TokenEvent {
  constructor(readonly reason: 'missing' | 'unknown') {
    super();
  }
}

function securityLog(event: TokenEvent) {
  if (event instanceof TokenAccepted) console.warn(`TokenAccepted for user ${event.userId}`);
  if (event instanceof TokenRefused) console.warn(`TokenRefused as ${event.reason}`);
}

/** Lets a number of refusals a minute through to the observers after it, so that guessing cannot flood the log. */
function floodGuard(most: number) {
  let count = 0;
  let since = 0;
  return (event: TokenRefused) => {
    if (Date.now() - since > 60_000) [count, since] = [0, Date.now()];
    if (++count === most + 1) console.warn('Further refusals in this minute are not logged');
    if (count > most) event.stopPropagation();
  };
}

/** The guard is added after the log, and runs before it by its priority. */
export const createDispatcher = () =>
  new EventDispatcher()
    .on(ArticleEvent, auditLog)
    .on(TokenEvent, securityLog)
    .on(TokenRefused, floodGuard(10), { priority: 100 });
