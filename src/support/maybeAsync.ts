import { getOrCreate } from './values';

/** A result that is only a promise when something had to be waited for. */
export type MaybePromise<Value> = Value | Promise<Value>;

/** Goes on with a result at once if it is there, so that work without waiting stays synchronous. */
export function andThen<Value, Next>(
  result: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Next>,
): MaybePromise<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Keeps a promise that nobody will wait for from ending the process. */
export function ignoreRejection(pending: unknown): void {
  Promise.resolve(pending).catch(() => undefined);
}

/** Throws for a synchronous call that met something to wait for. */
export function refuseToWait(culprit: string, pending?: PromiseLike<unknown>): never {
  ignoreRejection(pending);
  throw new TypeError(
    `${culprit} is asynchronous. Call a method that ends in Async, such as checkAsync() or validateAsync().`,
  );
}

/** The calls that wait on a signal. They share one listener, since Node warns of more than ten. */
class Waiting extends Set<() => void> {
  handleEvent(): void {
    for (const abort of this) abort();
  }
}

const waitingOn = new WeakMap<AbortSignal, Waiting>();

/** A result, unless a signal aborts first; the work behind it may go on, unheard. */
export function unlessAborted<Value>(
  result: MaybePromise<Value>,
  signal: AbortSignal | undefined,
): MaybePromise<Value> {
  if (!signal || !(result instanceof Promise)) return result;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error);
    if (signal.aborted) abort();
    const waiting = getOrCreate(waitingOn, signal, () => new Waiting()).add(abort);
    signal.addEventListener('abort', waiting);
    void result.then(resolve, reject).then(() => {
      waiting.delete(abort);
      if (waiting.size === 0) signal.removeEventListener('abort', waiting);
    });
  });
}
