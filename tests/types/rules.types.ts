import { type } from 'arktype';
import * as v from 'valibot';
import * as z from 'zod';
import {
  All,
  anyOf,
  BatchRule,
  BigIntRule,
  BooleanRule,
  Collection,
  Confirmed,
  DateRule,
  Default,
  FullRule,
  Graphemes,
  In,
  Integer,
  lazy,
  Localized,
  Numeric,
  ParseJson,
  Printable,
  Required,
  Schema,
  Split,
  StringRule,
  ToDate,
  ToIso,
  ToLower,
  transform,
  TypeRule,
  Validator,
  variant,
  when,
  Kernel,
} from '../../src';
import type { Attempt, FileValue, Infer, InferInput, RuleMap } from '../../src';
import * as core from '../../src/core';
import { input, output, typeOf } from './exact';

// Names
output({
  a: 'required|int',
  b: 'bool',
  c: 'Required|AlphaNum',
  d: 'dateFormat:Y',
  e: 'excludeIf:a,1|required|toDate',
}).is<{
  a: number;
  b?: boolean;
  c: string;
  d?: string;
  e?: Date;
}>();
output({
  a: 'to_lower|to_upper|squish|normalize|graphemes',
  b: 'printable',
  c: 'bigint',
  d: 'bigint|in:1,2',
  e: 'string|to_date',
}).is<{
  a?: unknown;
  b?: string;
  c?: bigint;
  d?: 1n | 2n;
  e?: Date;
}>();
output({
  a: 'split',
  b: 'split|in:x,y',
  c: 'split:;',
  'c.*': 'integer',
  d: 'collection',
  'd.*': 'integer',
  e: 'collection',
  'e.n': 'required|integer',
}).is<{
  a?: unknown[];
  b?: ('x' | 'y')[];
  c?: number[];
  d?: number[] | Record<string, number>;
  e: { n: number };
}>();
output({ a: 'parse_json', b: 'parse_json|object', 'b.n': 'required|integer' }).is<{ a?: unknown; b: { n: number } }>();
input({
  a: 'bigint',
  b: 'to_date',
  c: 'to_date|date_format:Y',
  d: 'split|all:email',
  e: 'parse_json',
  'e.n': 'required|number',
  f: 'to_lower|in:x',
}).is<{
  a?: bigint | number | string;
  b?: string | Date;
  c?: string;
  d?: string | string[];
  e: string | { n: number };
  f?: string;
}>();
output({
  a: [new Required(), new BigIntRule()],
  b: new ToDate(),
  c: [new Split(), new In('x')],
  d: new Collection(),
  e: [new ParseJson(), new Integer()],
  f: [new ToLower(), new Printable(), new Graphemes()],
  g: new DateRule(),
  h: new DateRule('Y'),
}).is<{
  a: bigint;
  b?: Date;
  c?: 'x'[];
  d?: unknown[] | Record<string, unknown>;
  e?: number;
  f?: string;
  g?: string | Date;
  h?: string;
}>();

// Quotes and patterns
output({
  a: 'in:"a,b",c',
  b: 'in:"say ""hi""",5"|required',
  c: 'regex:/[/|]required|x/|nullable',
  d: 'REGEX:{a{2}|required|b}i|nullable',
  e: 'all:regex:#a\\#|required#',
}).is<{
  a?: 'a,b' | 'c';
  b: 'say "hi"' | '5"';
  c?: string | null;
  d?: string | null;
  e?: string[] | Record<string, string>;
}>();
declare const text: string;
output({ a: `required|string|in:${text}`, b: `required|string|${text}`, c: `${text}|required` }).is<{
  a: string;
  b?: unknown;
  c?: unknown;
}>();

// Input
input({
  a: 'required|integer:strict',
  b: 'boolean:strict',
  c: 'numeric:strict',
  d: 'number',
  e: 'integer',
  f: 'boolean',
}).is<{
  a: number;
  b?: boolean;
  c?: number;
  d?: number;
  e?: number | string;
  f?: boolean | number | string;
}>();
input({ a: new Integer('strict'), b: new BooleanRule('strict'), c: new Numeric('strict'), d: new Integer() }).is<{
  a?: number;
  b?: boolean;
  c?: number;
  d?: number | string;
}>();
const twins = {
  password: 'required|string|confirmed',
  pin: 'string|confirmed:again',
  'user.email': 'required|email|confirmed:user.repeat',
  a: [new StringRule(), new Confirmed()],
  b: new Confirmed('c'),
} as const;
input(twins).is<{
  password: string;
  password_confirmation: string;
  pin?: string;
  again?: string;
  user: { email: string; repeat: string };
  a?: string;
  a_confirmation?: string;
  b?: unknown;
  c?: unknown;
}>();
output(twins).is<{ password: string; pin?: string; user: { email: string }; a?: string; b?: unknown }>();
input({ a: 'required|string|confirmed', a_confirmation: 'string' }).is<{ a: string; a_confirmation?: string }>();

// Defaults and blanks
const filled = {
  a: ['string', new Default((context) => context.field)],
  b: ['string', new Default(() => process.env.B)],
} as const;
output(filled).is<{ a: string; b?: string }>();
input(filled).is<{ a?: string; b?: string }>();
const env = new Schema(
  { MODE: 'in:dev,prod|default:dev', LEVEL: 'required|in:a', PORT: 'integer' },
  { blanks: 'absent' },
);
typeOf(env.validateOrFail(process.env)).is<{ MODE: 'dev' | 'prod'; LEVEL: 'a'; PORT?: number }>();
typeOf({} as InferInput<typeof env>).is<{ MODE?: 'dev' | 'prod' | ''; LEVEL: 'a'; PORT?: number | string }>();

// A user's rules
class Cents extends TypeRule<number> {
  override passes(_field: string, value: unknown) {
    return typeof value === 'string';
  }
  override cast(value: unknown) {
    return Number(value);
  }
}
class Slug extends TypeRule<`/${string}`> {
  override passes() {
    return true;
  }
}
class InStock extends BatchRule {
  async passesAll(values: readonly unknown[]) {
    return values.map(() => true);
  }
}
class Hidden extends FullRule {
  override excludes() {
    return true;
  }
}
const own = {
  a: ['required', new Cents(), 'max:9'],
  b: ['string', new Cents()],
  c: ['nullable', new Slug()],
  d: ['string', new InStock()],
  e: ['required|string', new Hidden()],
} as const;
output(own).is<{ a: number; b?: number; c?: `/${string}` | null; d?: string; e?: string }>();
input(own).is<{ a: unknown; b?: string; c?: `/${string}` | null; d?: string; e?: string }>();
declare function isSize(value: unknown): value is 'S' | 'M';
declare function isSmall(value: string): value is 'S' | 'XS';
output({
  a: ['required', isSize],
  b: ['string', isSize, isSmall],
  c: ['integer', isSize],
  d: (value: unknown) => !!value,
}).is<{
  a: 'S' | 'M';
  b?: 'S';
  c?: number;
  d?: unknown;
}>();

// Other libraries
const foreign = {
  a: z.object({ n: z.string().transform(Number) }),
  b: ['required', v.pipe(v.string(), v.transform(Number))],
  c: ['nullable', type({ s: 'string' })],
  d: ['integer', z.number().transform(String)],
  e: ['required', z.string().optional()],
  f: ['required', z.string().transform((s) => s || undefined)],
} as const;
output(foreign).is<{ a?: { n: number }; b: number; c?: { s: string } | null; d?: string; e: string; f?: string }>();
input(foreign).is<{
  a?: { n: string };
  b: string;
  c?: { s: string } | null;
  d?: number | string;
  e: string;
  f: string;
}>();

// transform
const length = transform((value: string) => value.length);
const changed = {
  a: ['required|string', length],
  b: ['nullable|string', length],
  c: ['string', length, transform(async (n: number) => n > 1)],
  d: ['required', transform(() => process.env.D)],
} as const;
output(changed).is<{ a: number; b?: number | null; c?: boolean; d?: string }>();
input(changed).is<{ a: string; b?: string | null; c?: string; d: unknown }>();

// when
declare const flag: boolean;
output({
  a: when(flag, 'required|string', 'required|integer'),
  b: ['string', when(flag, 'required')],
  c: ['required', when(flag, 'in:a', 'in:b'), when(flag, 'nullable')],
}).is<{
  a: string | number;
  b?: string;
  c: 'a' | 'b';
}>();

// variant
const payment = variant('kind', { card: { number: 'required|string' }, bank: new Schema({ iban: 'string' }), 1: {} });
type Payment = { kind: 'card'; number: string } | { kind: 'bank'; iban?: string } | { kind: '1' };
output(payment).is<Payment>();
output({ a: payment, b: ['required', payment], c: ['nullable', payment], d: ['list', new All(payment)] }).is<{
  a?: Payment;
  b: Payment;
  c?: Payment | null;
  d?: Payment[];
}>();
output({ p: variant('a', { x: variant('b', { y: { n: 'integer' } }) }), 'p.note': 'required|string' }).is<{
  p: { a: 'x'; b: 'y'; n?: number; note: string };
}>();
output({ a: anyOf(['integer', transform((n: number) => [n])], 'email') }).is<{ a?: number[] | string }>();

// lazy
interface Tree {
  name: string;
  children?: Tree[];
}
const tree = new Schema({ name: 'required|string', children: 'list', 'children.*': lazy<Tree>(() => tree) });
typeOf(tree.validateOrFail({})).is<{ name: string; children?: Tree[] }>();
output({ a: ['required', lazy<Tree>(() => tree)], b: lazy(() => tree), c: lazy<number, string>(() => tree) }).is<{
  a: Tree;
  b?: unknown;
  c?: number;
}>();
input({ c: lazy<number, string>(() => tree) }).is<{ c?: string }>();

// attempt, and the files of a form
const upload = new Schema({ photo: 'required|image' });
declare const [form, anything]: [FormData, ReturnType<typeof JSON.parse>];
typeOf(upload.validateOrFail(form)).is<{ photo: File }>();
typeOf(upload.validateOrFail(anything)).is<{ photo: FileValue }>();
typeOf(upload.attempt({})).is<Attempt<{ photo: FileValue }>>();
typeOf(upload.attemptAsync(form)).is<Promise<Attempt<{ photo: File }>>>();
typeOf(new Validator(form).setRules({ photo: 'required|image' }).attempt()).is<Attempt<{ photo: File }>>();
typeOf(new Validator(anything).setRules({ photo: 'required|image' }).validated()).is<{ photo: FileValue }>();
typeOf(new Kernel().validateOrFail(form, { photo: 'required|image' })).is<{ photo: File }>();

// satisfies
const kept = { a: 'required|integer', b: ['required', 'email', (value) => !!value] } satisfies RuleMap;
typeOf(new Schema(kept).validateOrFail({})).is<{ a: number; b: string }>();

// rulebag/core
const lean = new core.Schema({ a: [new core.Required(), new core.Email()], b: new core.ToDate(), c: new Cents() });
typeOf({} as Infer<typeof lean>).is<{ a: string; b?: Date; c?: number }>();
typeOf(lean.omit('b').extend({ d: new core.BigIntRule() }).partial().attempt({})).is<
  Attempt<{ a?: string; c?: number; d?: bigint }>
>();
typeOf(new core.Validator({}).setRules({ a: new core.Integer() }).validated()).is<{ a?: number }>();

// As people write it
output({
  a: 'required|localized:de|numeric',
  b: 'localized|date',
  c: 'localized|date|to_iso',
  d: 'date_format:d.m.Y|to_iso',
  e: 'localized|to_date',
  f: [new Localized('de'), new ToIso()],
  g: 'localized|bigint',
  h: 'to_date|to_iso',
}).is<{ a: number; b?: string | Date; c?: string; d?: string; e?: Date; f?: string; g?: bigint; h?: string | Date }>();
input({ a: 'required|localized|integer', b: 'required|to_iso' }).is<{ a: number | string; b: string | Date }>();
output({ a: 'required|password', b: 'password:12', c: 'untrimmed|string', d: 'untrimmed' }).is<{
  a: string;
  b?: string;
  c?: string;
  d?: unknown;
}>();

// Text rules and choices on a numeric field
output({
  a: ['numeric', 'regex:/^1/'],
  b: 'integer|starts_with:4',
  c: 'numeric|in:1.0,2.50',
  d: 'numeric|in:1,2.5',
}).is<{ a?: number; b?: number; c?: number; d?: 1 | 2.5 }>();

// Keys
output({ 'a\\*': 'required|string', 'x.v1\\.0.y': 'required|integer', 0: 'string' }).is<{
  'a*': string;
  x: { 'v1.0': { y: number } };
  0?: string;
}>();
const photo = { photo: [new core.Required(), new core.ImageRule()] } as const;
typeOf(new core.Validator(form).setAliases({}).setRules(photo).validated()).is<{ photo: File }>();
typeOf(new core.Validator(form).setRules({}).setRules(photo).validated()).is<{ photo: File }>();
typeOf(new core.Validator({}).setRules(photo).validated()).is<{ photo: FileValue }>();
typeOf(new core.Validator(anything).setRules(photo).validated()).is<{ photo: FileValue }>();
export const leanValidators: core.Validator[] = [new core.Validator(form), new core.Validator('text')];
export class Watched extends core.Validator {
  override setRules<const Own extends core.Rules>(rules: Own): core.Validator<core.Infer<Own>> {
    return super.setRules(rules);
  }
}
export const leanly = <Own extends core.Rules, Data>(rules: Own, data: Data): core.Infer<Own> =>
  new core.Validator(data).setRules(rules).validated();
