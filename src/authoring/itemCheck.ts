import type { MaybePromise } from '../support/maybeAsync';

/**
 * How a rule that is called directly has its items checked, which takes the whole engine. A rule that imported the
 * engine would pull it, and every other rule, into each bundle, so the engine leaves this here as it loads.
 */
export const itemCheck: { passes?: (rules: unknown, container: unknown) => MaybePromise<boolean> } = {};
