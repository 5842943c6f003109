import type { Failure } from '../messages/Failure';

/** What `prepare` gives for a value that it cannot read. */
export class Unreadable {
  constructor(
    /** Why not; the field fails for it, and its other rules do not run. */
    readonly failure: Failure = {},
  ) {}
}
