import type { MaybePromise } from '../support/maybeAsync';

/**
 * Checks `itemRules` when a rule's `passes()` is called outside a validation. A rule that imported the
 * engine would pull it, and every other rule, into each bundle, so `passes` is set from outside.
 */
export const itemCheck: { passes?: (rules: unknown, container: unknown) => MaybePromise<boolean> } = {};
