// Compiled, never run: each line holds only if the inferred type is exactly the one written.
import express from 'express';
import multer from 'multer';
import fastify from 'fastify';
import {
  All,
  anyOf,
  ArrayRule,
  Enum,
  In,
  Integer,
  Kernel,
  Max,
  Password,
  Required,
  Rule,
  Schema,
  Validator,
  when,
} from '../../src';
import type { FileValue, Infer, InferInput, Rules } from '../../src';
import { email, message, plato, rule } from '../../src/integrations/functional';
import { validateRequest } from '../../src/integrations/fetch';
import { validate as expressValidate } from '../../src/integrations/express';
import { validate as fastifyValidate, type ValidatedRoute } from '../../src/integrations/fastify';
import { output, typeOf } from './exact';

const order = new Schema({
  email: 'required|email',
  age: 'nullable|integer',
  role: 'required|in:admin,editor',
  items: 'required|array',
  'items.*.qty': ['required', 'integer'],
});
type Order = { email: string; age?: number | null; role: 'admin' | 'editor'; items: { qty: number }[] };
typeOf({} as Infer<typeof order>).is<Order>();
typeOf(order.validateOrFail({})).is<Order>();
typeOf(order.validateOrFailAsync({})).is<Promise<Order>>();
typeOf(new Validator({}).setRules({ n: 'required|integer' }).setAliases({}).validated()).is<{ n: number }>();
typeOf(new Kernel().validateOrFail({}, { n: 'required|integer' })).is<{ n: number }>();
// @ts-expect-error The check itself must be able to fail.
typeOf(order.validateOrFail({})).is<Partial<Order>>();

// Presence
output({
  a: 'required',
  b: 'present|nullable|string',
  c: 'sometimes|required|string',
  d: 'required_if:a,1|string',
  e: 'required|nullable|string',
}).is<{ a: unknown; b: string | null; e: string; c?: string; d?: string }>();
output({
  a: 'integer|default:1',
  b: 'exclude',
  c: 'exclude_if:a,1|required|string',
  d: 'exists',
  e: 'exists:users',
}).is<{ a: number; d: unknown; c?: string; e?: unknown }>();

// Values
output({
  a: 'REQUIRED | Numeric',
  b: 'string|decimal:2',
  c: 'accepted',
  d: 'boolean',
  e: 'digits:4',
  f: 'date',
  g: 'date:Y-m-d',
  h: 'image',
  i: 'null',
  j: 'max:3',
}).is<{
  a: number;
  c: true;
  b?: string;
  d?: boolean;
  e?: string | number;
  f?: string | Date;
  g?: string;
  h?: FileValue;
  i?: null;
  j?: unknown;
}>();
output({
  a: 'in:1,x',
  b: 'integer|in:1,2',
  c: 'string|in:1,2',
  d: 'array|in:a,b',
  e: 'string|in:"a,b",c',
  f: 'numeric|in:1.50',
}).is<{ a?: '1' | 1 | 'x'; b?: 1 | 2; c?: '1' | '2'; d?: ('a' | 'b')[]; e?: 'a,b' | 'c'; f?: number }>();
output({ a: 'regex:/a|required|b/i|nullable', b: 'in:"x|required|y"' }).is<{ a?: string | null; b?: 'x|required|y' }>();

// Nesting
output({
  'a.b': 'required|string',
  'c.d': 'string',
  e: 'nullable|array',
  'e.f': 'required|integer',
  'v1\\.0': 'string',
}).is<{ a: { b: string }; c?: { d?: string }; e?: { f: number } | null; 'v1.0'?: string }>();
output({
  'a.*': 'integer',
  b: 'object',
  'b.*': 'string',
  c: 'array|all:email',
  d: 'array:x,y',
  e: 'list',
  'e.*.n': 'string',
}).is<{
  a?: number[] | Record<string, number>;
  b?: Record<string, string>;
  c?: string[];
  d?: unknown[] | Record<string, unknown>;
  e?: ({ n?: string } | null)[];
}>();
output({ at: 'required|array', 'at.0': 'integer', m: 'required', 'm.*': 'integer', 'm.k': 'required|in:1' }).is<{
  at: unknown[];
  m: Record<string, unknown>;
}>();
output('required|array|all:integer').is<number[]>();
output('integer').is<number | undefined>();
output({ first: order, rest: ['array', new All(order)], last: ['nullable', order] }).is<{
  first: Order;
  rest?: Order[];
  last?: Order | null;
}>();

// Classes, functions and combinators
enum Level {
  Low,
  High,
}
declare const custom: Rule;
output({
  a: [new Required(), new Integer(), new Max(5), custom],
  b: new Enum(Level),
  c: new Enum(['x', 'y']),
  d: new In('p', 'q'),
  e: Password.min(8),
  f: new ArrayRule(),
  g: (value) => Number(value) === 1,
}).is<{ a: number; b?: Level; c?: 'x' | 'y'; d?: 'p' | 'q'; e?: string; f?: unknown[]; g?: unknown }>();
output({
  a: ['required', anyOf('integer', { id: 'required|uuid' })],
  b: ['required', 'string', when(true, 'exclude')],
}).is<{ a: number | { id: string }; b?: string }>();
output({ a: ['required', 'string', message('m', email())], b: plato([rule('m', 'k', email())]) }).is<{
  a: string;
  b?: unknown;
}>();

// Rules that only run time knows
declare const [flag, limit, anyRules]: [boolean, number, Record<string, string | string[]>];
const plain = { email: 'required|email', tags: ['array'] };
output(plain).is<{ email?: unknown; tags?: unknown }>();
output(anyRules).is<Record<string, unknown>>();
output({ a: flag ? 'required|string' : 'integer', b: `required|string|max:${limit}` }).is<{ b: string; a?: unknown }>();
// @ts-expect-error A number is no rule.
new Schema({ a: 5 });

// Any schema fits where one is wanted.
export const general: Schema = order;

// Input, and the frameworks
const search = new Schema({ page: 'integer|default:1', photo: 'required|image' });
typeOf({} as InferInput<typeof search>).is<{ photo: FileValue; page?: number | string }>();
typeOf(validateRequest({} as Request, search)).is<Promise<{ page: number; photo: File }>>();
express().post('/', expressValidate({ body: order, query: search }), ({ body, query }) => {
  typeOf(body).is<Order>();
  typeOf(query.page).is<number>();
});
fastify().post('/', { preHandler: fastifyValidate({ body: order, params: search }) }, ({ body, params }) => {
  typeOf(body).is<Order>();
  typeOf(params.page).is<number>();
});

// Beside other hooks and middleware
const guard = async () => undefined;
fastify().route({ method: 'POST', url: '/', preHandler: fastifyValidate(order), handler: async () => 'ok' });
fastify().post<{ Params: { id: string } }>(
  '/:id',
  { preHandler: fastifyValidate(order) },
  async ({ params }) => params.id,
);
fastify().post<ValidatedRoute<typeof order>>(
  '/',
  { onRequest: async (_request) => undefined, preHandler: [guard, fastifyValidate(order)] },
  ({ body }) => typeOf(body).is<Order>(),
);
express().post('/:page', multer().any(), expressValidate({ params: search, body: search }), ({ params, body }) => {
  typeOf(params.page).is<number>();
  typeOf(body.photo).is<Express.Multer.File>();
});

// A when() gives the types of both its branches
output({
  a: ['required', 'string', when(true, 'max:3|in:x', 'email')],
  b: ['integer', when(true, 'nullable')],
  c: ['integer', when(true, '', 'string')],
}).is<{ a: string; b?: number | null; c?: number | string }>();
output({ a: ['required', anyOf('exclude_if:b,1|integer')], b: ['required', new Enum([0, 1]), 'boolean'] }).is<{
  a: unknown;
  b: boolean;
}>();

// Helpers that are generic over the rules
export function mount<Own extends Rules>(schema: Schema<Own>, request: Request): Promise<Infer<Own, File>> {
  express().post('/', expressValidate(schema), (_request, response) => void response.end());
  fastify().post('/', { preHandler: fastifyValidate(schema) }, async () => 'ok');
  return validateRequest(request, schema);
}
