/** The base of every event, the kernel's and your own. */
export abstract class DispatchedEvent {
  #isStopped = false;

  /** Keeps the event from the observers that have not seen it yet. */
  stopPropagation(): void {
    this.#isStopped = true;
  }

  /** Whether an observer has stopped the event. */
  isPropagationStopped(): boolean {
    return this.#isStopped;
  }
}
