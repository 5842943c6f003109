import { isThenable } from '../../support/values';
import type { DispatchedEvent } from './DispatchedEvent';

/** The class of an event. */
export type EventClass<Event extends DispatchedEvent> = abstract new (...parameters: never[]) => Event;

/** A function, or an object with `handle`, that is told of events. */
export type Observer<Event extends DispatchedEvent> = ((event: Event) => unknown) | { handle(event: Event): unknown };

/** How an observer is ranked. */
export interface ObserverOptions {
  /** Higher runs first, and ties run in the order added; 0 by default. */
  readonly priority?: number;
}

interface Subscription {
  readonly eventClass: EventClass<DispatchedEvent>;
  readonly observer: Observer<never>;
  readonly priority: number;
}

function notify({ eventClass, observer }: Subscription, event: DispatchedEvent): unknown {
  if (!(event instanceof eventClass) || event.isPropagationStopped()) return undefined;
  return typeof observer === 'function' ? observer(event as never) : observer.handle(event as never);
}

/** Hands events to the observers of their class, or of a class that they extend. */
export class EventDispatcher {
  // Replaced rather than edited, so that an observer can subscribe or leave during a dispatch.
  #subscriptions: readonly Subscription[] = [];

  /** Adds an observer. */
  on<Event extends DispatchedEvent>(
    eventClass: EventClass<Event>,
    observer: Observer<Event>,
    { priority = 0 }: ObserverOptions = {},
  ): this {
    const handler: unknown = typeof observer === 'function' ? observer : Reflect.get(Object(observer), 'handle');
    if (typeof eventClass !== 'function' || typeof handler !== 'function') {
      throw new TypeError('on() takes an event class, then a function or an object with handle().');
    }
    const added = [...this.#subscriptions, { eventClass, observer, priority }];
    this.#subscriptions = added.sort((one, other) => other.priority - one.priority);
    return this;
  }

  /** Removes an observer. */
  off<Event extends DispatchedEvent>(eventClass: EventClass<Event>, observer: Observer<Event>): this {
    this.#subscriptions = this.#subscriptions.filter(
      (one) => one.eventClass !== eventClass || one.observer !== observer,
    );
    return this;
  }

  /** Whether anything observes any event. */
  hasObservers(): boolean {
    return this.#subscriptions.length > 0;
  }

  /** Calls the observers without waiting for them, and gives the event back. An observer that rejects is logged. */
  dispatch<Event extends DispatchedEvent>(event: Event): Event {
    for (const subscription of this.#subscriptions) {
      const result = notify(subscription, event);
      if (isThenable(result))
        result.then(undefined, (error: unknown) => console.error('rulebag: an async observer failed.', error));
    }
    return event;
  }

  /** Calls the observers and waits for each before the next. */
  async dispatchAsync<Event extends DispatchedEvent>(event: Event): Promise<Event> {
    for (const subscription of this.#subscriptions) await notify(subscription, event);
    return event;
  }
}
