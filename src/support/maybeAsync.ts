/** A result that is only a promise when something had to be waited for. */
export type MaybePromise<Value> = Value | Promise<Value>;

/** Goes on with a result at once if it is there, so that work without waiting stays synchronous. */
export function andThen<Value, Next>(
  result: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Next>,
): MaybePromise<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Throws for a synchronous call that met something to wait for. */
export function refuseToWait(culprit: string, pending?: PromiseLike<unknown>): never {
  // Nobody will wait for it, and its rejection must not end the process.
  Promise.resolve(pending).catch(() => undefined);
  throw new TypeError(`${culprit} is asynchronous. Call validateAsync(), validateOrFailAsync() or checkAsync().`);
}
