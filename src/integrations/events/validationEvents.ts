import type { ErrorBag } from '../../messages/ErrorBag';
import { DispatchedEvent } from './DispatchedEvent';

/** Dispatched before the rules run. */
export class Validating extends DispatchedEvent {
  constructor(
    /** The input; assign to it to validate something else. */
    public data: unknown,
  ) {
    super();
  }
}

/** Dispatched when the data is valid. */
export class ValidationPassed extends DispatchedEvent {
  constructor(
    /** The input that was validated. */
    readonly data: unknown,
  ) {
    super();
  }
}

/** Dispatched when the data is invalid. */
export class ValidationFailed extends DispatchedEvent {
  constructor(
    /** The input that was validated. */
    readonly data: unknown,
    /** A copy of the failures. */
    readonly errors: ErrorBag,
  ) {
    super();
  }
}
