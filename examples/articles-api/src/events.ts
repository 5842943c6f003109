import { DispatchedEvent } from 'rulebag';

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
