import { Schema } from '../../src';
import { allOf, message, not, plato, rule, validate, type Predicate } from '../../src/integrations/functional';

const isLong = (name: string) => name.length > 2;
const isOrdered = (from: number, to: number): boolean => from < to;
const noAdmin = (user: { name: string }) => (user.name === 'admin' ? 'reserved' : null);

const checks = plato([
  message('short', [isLong, not(isLong), allOf(isLong)]),
  rule('order', ['from', 'to'], isOrdered),
  noAdmin,
]);
validate({}, [checks, noAdmin]);
new Schema({ name: message('short', isLong) });

export const callable = (predicate: Predicate, value: unknown) => predicate(value, value);
// @ts-expect-error A parameter without a type is unknown.
message('short', (name) => name.length > 2);
// @ts-expect-error A predicate gives no messages.
plato([isLong]);
