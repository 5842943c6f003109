import type { MaybePromise } from '../../support/maybeAsync';

type Task = () => MaybePromise<void>;

/** Runs tasks in order with a bound on how many wait at once; the first exception stops it. */
export class TaskPool {
  readonly #queue: (Task | undefined)[] = [];
  #next = 0;
  #running = 0;
  #stopped = false;
  #failure: { readonly error: unknown } | undefined;
  #onIdle: (() => void) | undefined;

  constructor(private readonly bound: number) {}

  get isBusy(): boolean {
    return this.#running > 0;
  }

  get isFull(): boolean {
    return this.#running >= this.bound;
  }

  /** Starts a task at once if there is room, so that tasks that never wait are never queued. */
  add(task: Task): void {
    if (this.#stopped) return;
    if (this.isFull) this.#queue.push(task);
    else this.track(task());
  }

  /** Drops the tasks that have not started. */
  stop(): void {
    this.#stopped = true;
  }

  /** Settles when no task is left, or rejects with the first exception. */
  async idle(): Promise<void> {
    if (this.isBusy && !this.#failure) await new Promise<void>((resolve) => (this.#onIdle = resolve));
    if (this.#failure) throw this.#failure.error;
  }

  /** Counts work that has already started, if it has to wait. */
  track(pending: MaybePromise<void>): void {
    if (!pending) return;
    this.#running++;
    pending
      .then(() => this.#advance())
      .catch((error: unknown) => {
        this.#failure ??= { error };
        this.stop();
        this.#onIdle?.();
      });
  }

  #advance(): void {
    this.#running--;
    while (!this.#stopped && !this.isFull && this.#next < this.#queue.length) {
      const task = this.#queue[this.#next]!;
      this.#queue[this.#next++] = undefined;
      this.track(task());
    }
    if (!this.isBusy) this.#onIdle?.();
  }
}
