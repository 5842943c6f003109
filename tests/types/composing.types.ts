import { Enum, Kernel, keys, Schema, transform, Validator } from '../../src';
import type { Attempt, ErrorBag, Infer, Options, RuleMap, Rules } from '../../src';
import * as core from '../../src/core';
import { input, output, typeOf } from './exact';

const kernel = new Kernel().ruleAliases({ count: 'required|integer', language: 'in:en,de' });
const range = new Schema({ from: 'required|integer', to: 'required|integer', note: 'string' });
type Range = { from: number; to: number; note?: string };

// after(): the hook gets the output, and the schema keeps its type.
const ordered = range.after((value, errors, { field }) => {
  typeOf(value).is<Range>();
  typeOf(errors).is<ErrorBag>();
  return value.from > value.to && errors.add('to', field);
});
typeOf(ordered).is<typeof range>();
range.pick('to').after(async (value) => typeOf(value).is<{ to: number }>());
range.partial().after((value) => typeOf(value).is<Partial<Range>>());
output(
  kernel
    .make({ a: 'count' })
    .after((value) => typeOf(value).is<{ a: number }>())
    .extend({ b: 'count' }),
).is<{ a: number; b: number }>();
const posted = new Schema({ a: 'string' }, { blanks: 'absent' });
const blank = new Schema({ a: 'integer:strict' }, { blanks: 'absent' });
posted.after((value) => typeOf(value).is<{ a?: string }>()).toJsonSchema();
input(blank.after((value) => typeOf(value).is<{ a?: number }>())).is<{ a?: number | '' }>();
new core.Schema({ a: [new core.Required(), new core.Integer()] }).after((value) => typeOf(value).is<{ a: number }>());

// with(): of its options, `blanks` changes the input.
declare const options: Omit<Options, 'kernel' | 'names'>;
typeOf(range.with({ context: { tenant: 1 }, unknownKeys: 'reject' })).is<typeof range>();
typeOf(range.with(options)).is<typeof range>();
input(blank.with({ context: {} })).is<{ a?: number | '' }>();
input(blank.with({ blanks: 'keep' })).is<{ a?: number }>();
input(new Schema({ a: 'integer:strict' }).with({ blanks: 'absent' })).is<{ a?: number | '' }>();
output(kernel.make({ a: 'count' }).with({ blanks: 'absent' }).extend({ b: 'count' })).is<{ a: number; b: number }>();
export const forTenant = <Own extends Rules>(schema: Schema<Own>, tenant: number): Schema<Own> =>
  schema.with({ context: { tenant } });
export const hooked = <Own extends Rules>(schema: Schema<Own>): Schema<Own> => schema.after(() => undefined);
// @ts-expect-error -- a kernel is chosen when the schema is made
range.with({ kernel });

// extend() with append
const shared = new Schema({ email: 'required|email', age: 'integer', 'tags.*': 'string', tags: 'list' });
type Shared = { email: string; age?: number; tags?: string[] };
output(shared.extend({ email: 'unique:users', tags: 'max:3' }, { append: true })).is<Shared>();
output(shared.extend({ age: 'required', city: 'string' }, { append: true }).omit('tags')).is<{
  email: string;
  age: number;
  city?: string;
}>();
output(shared.extend({ email: transform((text: string) => text.length) }, { append: true }).pick('email')).is<{
  email: number;
}>();
output(shared.extend(new Schema({ age: 'nullable' }), { append: true }).pick('age')).is<{ age?: number | null }>();
output(shared.omit('email').extend({ email: 'min:1' }, { append: true }).pick('email')).is<{ email?: unknown }>();
output(shared.partial().extend({ email: 'min:1' }, { append: true }).pick('email')).is<{ email?: string }>();
output(shared.extend({ email: 'min:1' }, { append: false }).pick('email')).is<{ email?: unknown }>();
declare const append: boolean;
output(shared.extend({ age: 'string' }, { append }).omit('tags')).is<{ email: string; age?: unknown }>();

// keys()
output({ title: ['required', keys('in:en,de')], 'title.*': 'string' }).is<{ title: { en?: string; de?: string } }>();
output({ a: keys(new Enum(['x', 'y'])), b: ['nullable|array', keys(['string', 'in:x'])] }).is<{
  a?: { x?: unknown; y?: unknown };
  b?: { x?: unknown } | null;
}>();
output(kernel.make({ a: keys('language'), 'a.*.n': 'count' })).is<{ a?: { en?: { n: number }; de?: { n: number } } }>();
output({ a: ['object', keys('alpha')], 'a.*': 'integer' }).is<{ a?: Record<string, number> }>();
output({ a: keys('in:en,de'), 'a.en': 'string' }).is<{ a?: { en?: string } }>();
input({ a: keys('in:en'), 'a.*': 'integer' }).is<{ a?: { en?: number | string } }>();
// These let other keys through, or a list.
type Open = number[] | Record<string, number>;
output({ a: ['array', keys('string')], 'a.*': 'integer' }).is<{ a?: Open }>();
output({ a: keys('nullable|in:en'), 'a.*': 'integer' }).is<{ a?: Open }>();
output({ a: keys('in:0,en'), 'a.*': 'integer' }).is<{ a?: Open }>();
output({ a: keys(`in:${String(1)}`), 'a.*': 'integer' }).is<{ a?: Open }>();
output({ a: keys(String(1)), 'a.*': 'integer' }).is<{ a?: Open }>();
keys((key) => typeOf(key).is<unknown>());

// Keys that a rule demands are kept.
output({ m: 'required|required_array_keys:a,b', 'm.a': 'required|string' }).is<{ m: { a: string; b?: unknown } }>();
output({ m: 'object|in_array_keys:a,b' }).is<{ m?: Record<string, unknown> }>();

// Rules for positions say nothing of the other items.
output({ a: 'array', 'a.0': 'integer', b: 'list', 'b.1': 'integer|default:7' }).is<{ a?: unknown[]; b: unknown[] }>();
output({ a: 'numeric|in:1.0,2.50', b: 'numeric|regex:/^1/' }).is<{ a?: number; b?: number }>();

// Enum
const states = new Enum({ Draft: 'draft', Live: 'live', Gone: 3 });
declare const [some, several]: ['draft' | 'live', 'draft'[]];
output({ a: states.only('draft', 3), b: states.only(['live']), c: states.only(some) }).is<{
  a?: 'draft' | 3;
  b?: 'live';
  c?: 'draft' | 'live';
}>();
output({ a: states.except('draft', 3), b: states.except(['live']).except(3) }).is<{ a?: 'live'; b?: 'draft' }>();
output({ a: states.except(some), b: states.except(several) }).is<{
  a?: 'draft' | 'live' | 3;
  b?: 'draft' | 'live' | 3;
}>();
output({ a: new Enum([String(1)]).except(String(2)) }).is<{ a?: string }>();
// @ts-expect-error -- not a member
states.only('drafts');

// The option meta
const meta = { id: 'Range', title: 'A range' };
typeOf(new Schema({ a: 'count' }, { kernel, meta }).validateOrFail({})).is<{ a: number }>();
typeOf(kernel.make({ a: 'count' }, { meta }).with({ meta }).validateOrFail({})).is<{ a: number }>();
void [
  new Validator({}, { meta }),
  kernel.validator({}, { meta }),
  new core.Schema({}, { meta }),
  new core.Validator({}, { meta }),
];

// A form request
const postRules = { title: 'required|string', tags: 'list', 'tags.*': 'string' } satisfies RuleMap;
type Post = { title: string; tags?: string[] };
class StorePost extends Validator<Infer<typeof postRules>> {
  constructor(data: unknown) {
    super(data);
    this.setRules(postRules).setAliases({ title: 'Title' });
    this.after((validator) => typeOf(validator.validated()).is<Post>());
  }
  slug(): string {
    return this.validated().title;
  }
}
typeOf(new StorePost({}).validateOrFail()).is<Post>();
typeOf(new StorePost({}).setAliases({ title: 'Heading' }).setMessages({}).setData({}).attempt()).is<Attempt<Post>>();
typeOf(new StorePost({}).after(() => undefined).slug()).is<string>();

const counted = kernel.make({ a: 'count' });
class Count extends core.Validator<Infer<typeof counted>> {
  constructor(data: unknown) {
    super(data);
    this.setRules(counted);
  }
}
typeOf(new Count({}).validated()).is<{ a: number }>();
