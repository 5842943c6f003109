import { All, Kernel, lazy, Rule, Schema, transform, Validator, variant, type Infer, type Rules } from 'rulebag';
import * as core from 'rulebag/core';
import type { Lookup } from 'rulebag/database';
import type { Predicate } from 'rulebag/functional';
import type { RequestOptions } from 'rulebag/http';
import { laravel } from 'rulebag/laravel';
import de from 'rulebag/locales/de';
import 'rulebag/strict';

export type Others = [Lookup, Predicate, RequestOptions];

// Their declarations must be writable with public names alone.
export const emptyOutput = <Own extends Rules>(schema: Schema<Own>) => schema.validateOrFail({});
export const fromForm = <Own extends Rules>(schema: Schema<Own>, form: FormData) => schema.validateOrFail(form);
export const patchOf = <Own extends Rules>(schema: Schema<Own>) => schema.partial();
export const kernel = new Kernel()
  .use(laravel)
  .rules({ each: () => new All('email') })
  .ruleAliases({ count: 'integer' });
export const make = <const Own extends Rules>(rules: Own) => kernel.make(rules);
export const read = <const Own extends Rules>(rules: Own) => kernel.validateOrFail({}, rules);
export const order = kernel.make({
  n: 'nullable|count',
  'rows.*.kind': 'required|in:a,b',
  pay: variant('kind', { cash: {} }),
  size: ['string', transform((text) => text.length)],
  next: lazy<string>(() => order),
});
export const derived = order.omit('next').extend({ id: 'uuid' }).partial();
export const outputs = [order.attempt({}), derived.attempt({}), derived['~standard'].types?.input] as const;
export const validator = new Validator({}, { kernel }).setRules({ n: 'count' });
export const lean = new core.Schema({ n: new core.Integer() }).pick('n');
export class Own<Given extends Rules> extends Schema<Given> {}
export class Checked extends Validator {}

// @ts-expect-error `rulebag/strict` must reach the published declarations.
export const misspelt = () => new Schema({ a: 'emial' });

class Even extends Rule {
  passes(_field: string, value: unknown): boolean {
    return Number(value) % 2 === 0;
  }
  message(field: string): string {
    return `${field} must be even`;
  }
}

const schema = new Schema({ code: ['required', 'integer', new Even()] }, { locale: de });
const { code }: Infer<typeof schema> = schema.validateOrFail({ code: '4' });
// @ts-expect-error The type must not be so loose that anything fits.
export const text: string = code;
console.log(code * 2, schema.check({}).first());

// Types that hold the option `names` can be written to a declaration file.
const names = { required: core.Required, in: core.In, unique: core.Skipped, whole: core.Integer };
export const named = new Schema({ n: 'required|whole', m: core.keys('in:a') }, { names }).with({ blanks: 'absent' });
export const leanNamed = new core.Schema({ n: 'required|whole' }, { names }).after(() => undefined);
export const appended = leanNamed.extend({ n: 'unique:a' }, { append: true });
export const namedValidators = [new Validator({}, { names }), new core.Validator({}, { names })] as const;
