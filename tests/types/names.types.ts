import { Kernel, Schema, Skipped, TypeRule, Validator, when } from '../../src';
import type { Attempt, Options, RuleDefinitions } from '../../src';
import { checkTable, type Table } from '../../src/integrations/table';
import { output, typeOf } from './exact';

class Cents extends TypeRule<number> {
  override passes() {
    return true;
  }
  override cast(value: unknown) {
    return Number(value);
  }
}

const names = { cents: Cents };
const rules = { a: 'required|cents' } as const;
const kernel = new Kernel().ruleAliases({ count: 'integer', amount: 'required|cents' });
type Paid = { a: number };

output(new Schema({ a: 'required|cents' }, { names })).is<Paid>();
output(new Schema({ a: when(true, 'cents', 'integer') }, { names: { cents: Cents } })).is<{ a?: number }>();
output({ inner: new Schema(rules, { names }) }).is<{ inner: Paid }>();
typeOf(new Validator({}, { names }).setRules(rules).validated()).is<Paid>();
typeOf(checkTable([], rules, { names })).is<Table<Paid>>();

// Beside a kernel, whose aliases may use them
output(new Schema({ a: 'amount', b: 'count' }, { names, kernel })).is<{ a: number; b?: number }>();
output(kernel.make({ a: 'amount' }, { names })).is<Paid>();
typeOf(kernel.validateOrFail({}, rules, { names })).is<Paid>();
typeOf(kernel.attempt({}, rules, { names })).is<Attempt<Paid>>();
typeOf(kernel.validateOrFailAsync({}, rules, { names })).is<Promise<Paid>>();
typeOf(kernel.attemptAsync({}, rules, { names })).is<Promise<Attempt<Paid>>>();
typeOf(kernel.validator({}, { names }).setRules({ a: 'amount' }).validated()).is<Paid>();
typeOf(new Validator({}, { names, kernel }).setRules({ a: 'amount' }).validated()).is<Paid>();
kernel.check({}, rules, { names });
kernel.passes({}, rules, { names });
kernel.fails({}, rules, { names });
void [kernel.checkAsync({}, rules, { names }), kernel.passesAsync({}, rules, { names })];
void kernel.failsAsync({}, rules, { names });

// They win over built-in names and over those of a kernel.
output(new Schema({ a: 'required|string' }, { names: { string: Cents } })).is<Paid>();
output(kernel.make({ a: 'count:1,2', b: 'required|email:dns' }, { names: { count: Skipped, email: Skipped } })).is<{
  a?: unknown;
  b: unknown;
}>();
output(new Schema({ a: 'required|email|unique' }, { names: { unique: Skipped } })).is<{ a: string }>();

// Inline functions, in the option and among the rules
output(
  new Schema(
    { a: 'integer|even', b: 'small' },
    {
      names: {
        even: () => (value) => Number(value) % 2 === 0,
        small:
          () =>
          (value): value is 'S' =>
            value === 'S',
      },
    },
  ),
).is<{ a?: number; b?: 'S' }>();
output(
  new Schema(
    { a: 'required|cents|longer:2', b: ['string', (text) => text.length > 1] },
    { names: { cents: Cents, longer: (least) => (value) => String(value).length > least.length } },
  ),
).is<{ a: number; b?: string }>();
new Validator({}, { names: { even: () => (value) => value === 2 } }).setRules({ a: 'even' });

// Derived schemas keep them. Those of with() serve the rules that are added later.
output(new Schema(rules, { names }).extend({ b: 'cents' }).omit('a')).is<{ b?: number }>();
output(new Schema({ a: 'string' }).with({ names: { string: Cents } }).extend({ b: 'string' })).is<{
  a?: string;
  b?: number;
}>();
output(kernel.make({}).with({ names }).extend({ a: 'amount' })).is<Paid>();

// Names that only run time knows take nothing away.
declare const [someNames, someOptions, maybeNames]: [RuleDefinitions, Options, typeof names | undefined];
output(new Schema({ a: 'required|integer|own' }, { names: someNames })).is<Paid>();
output(new Schema({ a: 'required|integer|own' }, someOptions)).is<Paid>();
output(new Schema(rules, { names: maybeNames })).is<Paid>();
export const stated: Paid = new Validator<Paid>({}, { names }).validated();

// @ts-expect-error -- a rule is not its class
new Schema({}, { names: { cents: new Cents() } });
// @ts-expect-error -- a name is no map
new Schema({}, { names: 'cents' });
// @ts-expect-error -- a single call takes no names
new Schema({}).check({}, { names });
