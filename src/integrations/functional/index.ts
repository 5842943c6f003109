export { assert, message, plato, PlatoException, rule, validate } from './checks';
export type { FunctionalCheck, FunctionalSchema, MessageCheck } from './checks';
export { allOf, noneOf, not, oneOf, type Predicates } from './combinators';
export * from './predicates';
export { standalone } from './standalone';
