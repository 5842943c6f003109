import * as z from 'zod';
import { Integer, Kernel, Schema, TypeRule, Validator, ValidationPassed } from '../../src';
import type { Attempt, FileValue, ValidationPackage } from '../../src';
import { doctrineNames } from '../../src/integrations/database';
import { laravel } from '../../src/integrations/laravel';
import { output, typeOf } from './exact';

class Cents extends TypeRule<number> {
  override passes() {
    return true;
  }
  override cast(value: unknown) {
    return Number(value);
  }
}

const kernel = new Kernel()
  .rules({
    cents: Cents,
    even: () => (value) => Number(value) % 2 === 0,
    point: () => z.object({ x: z.number() }),
    whole: () => new Integer(),
    short:
      () =>
      (value): value is 'S' =>
        value === 'S',
  })
  .on(ValidationPassed, () => undefined)
  .ruleAliases({
    count: 'integer',
    maybe_text: 'nullable|string',
    one_of: 'string|in',
    pattern: 'regex',
    amount: 'required|cents',
  })
  .messages({ even: 'odd' });

output(
  kernel.make({
    a: 'required|regex:/^1/|count',
    b: 'MaybeText',
    c: 'one_of:x,y',
    d: 'pattern:/a|required|b/',
    e: 'amount',
    f: 'integer|even',
    g: 'point',
    h: 'whole',
    i: 'short',
  }),
).is<{
  a: number;
  b?: string | null;
  c?: 'x' | 'y';
  d?: string;
  e: number;
  f?: number;
  g?: { x: number };
  h?: number;
  i?: 'S';
}>();
output(kernel.make('required|count')).is<number>();
output(new Schema({ a: 'count' }, { kernel })).is<{ a?: number }>();
output(kernel.make({ a: 'count' }).extend({ b: 'amount' }).partial()).is<{ a?: number; b?: number }>();
output({ inner: kernel.make({ a: 'amount' }) }).is<{ inner: { a: number } }>();
typeOf(kernel.validateOrFail({}, { a: 'amount' })).is<{ a: number }>();
typeOf(kernel.attemptAsync({}, { a: 'amount' })).is<Promise<Attempt<{ a: number }>>>();
typeOf(kernel.validator({}).setRules({ a: 'amount' }).validated()).is<{ a: number }>();
typeOf(new Validator({}, { kernel }).setAliases({}).setRules({ a: 'amount' }).validated()).is<{ a: number }>();

// A later name replaces an earlier one, built-in names too.
output(
  kernel.ruleAliases({ count: 'boolean', array: 'collection' }).make({ a: 'count', b: 'array', 'b.*': 'email' }),
).is<{
  a?: boolean;
  b?: string[] | Record<string, string>;
}>();
output(new Kernel().ruleAliases({ a: 'b', b: 'a' }).make({ x: 'a' })).is<{ x?: unknown }>();

// A package states its types by returning the chain.
const counting = {
  withValidation: (to: Kernel) => to.ruleAliases({ count: 'integer' }).rules({ cents: Cents }),
} satisfies ValidationPackage;
output(new Kernel().use(counting).make({ a: 'count', b: 'cents' })).is<{ a?: number; b?: number }>();
output(new Kernel().use({ withValidation: (to) => to.use(counting) }).make({ a: 'count' })).is<{ a?: number }>();

// An unknown name adds nothing, and takes nothing away.
declare const [unknownKernel, unknownPackage]: [Kernel, ValidationPackage];
const unsure = {
  a: 'required|regex:/^a/|alpha_dash|slug',
  b: 'required|string|slug',
  c: 'required|integer|even',
  d: 'email|own',
} as const;
type Unsure = { a: string; b: string; c: number; d?: string };
output(unknownKernel.make(unsure)).is<Unsure>();
output(new Kernel().use(unknownPackage).make(unsure)).is<Unsure>();

// The packages that come along
const likeLaravel = new Kernel().use(laravel).use(doctrineNames);
output(
  likeLaravel.make({
    a: 'required|array',
    'a.*': 'integer',
    b: 'array',
    'b.n': 'required|integer',
    c: 'image',
    d: 'required|string|current_password|unique:users',
  }),
).is<{
  a: number[] | Record<string, number>;
  b: { n: number };
  c?: FileValue;
  d: string;
}>();
output(new Kernel().use(laravel({ models: {} })).make({ a: 'array|all:email' })).is<{
  a?: string[] | Record<string, string>;
}>();
