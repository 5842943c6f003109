// Ways to use the classes as types, to subclass them and to wrap them, which have compiled since the first release.
import { anyOf, Kernel, Schema, Validator, when } from '../../src';
import type { CallOptions, ErrorBag, Infer, Options, RuleDefinition, RuleMap, Rules } from '../../src';

const own = new Kernel().ruleAliases({ count: 'integer' });
const rules = { a: 'required|integer', photo: 'image' } as const;

export class Logged<Own extends Rules> extends Schema<Own> {
  constructor(given: Own, options?: Options) {
    super(given, options);
  }
  override check(data: unknown, options?: CallOptions): ErrorBag {
    return super.check(data, options);
  }
  override validateOrFail(data: unknown, options?: CallOptions): Infer<Own> {
    return super.validateOrFail(data, options);
  }
  override async validateOrFailAsync(data: unknown): Promise<Infer<Own>> {
    return super.validateOrFailAsync(data);
  }
}
export class Fixed extends Schema<typeof rules> {
  constructor() {
    super(rules, { kernel: own });
  }
  override validateOrFail(data: unknown): Infer<typeof rules> {
    return super.validateOrFail(data);
  }
}
export class AnySchema extends Schema {}

export class SignUp extends Validator<{ a: number }> {
  constructor(data: unknown) {
    super(data, { kernel: own });
    this.setRules(rules).setAliases({ a: 'A' });
  }
  next(): number {
    return this.setRules(rules).validated().a + this.setAliases({}).validated().a;
  }
}
export class Watched extends Validator {
  override setRules<const Own extends Rules>(given: Own): Validator<Infer<Own>> {
    return super.setRules(given);
  }
  override setAliases(aliases: Readonly<Record<string, string>>): this {
    return super.setAliases(aliases);
  }
}

export class AppKernel extends Kernel {
  override rules(definitions: Readonly<Record<string, RuleDefinition>>): this {
    return super.rules(definitions);
  }
  override make<const Own extends Rules>(given: Own, options?: CallOptions): Schema<Own> {
    return super.make(given, options);
  }
  override check(data: unknown, given: Rules, options?: CallOptions): ErrorBag {
    return super.check(data, given, options);
  }
  override validator(data: unknown): Validator {
    return super.validator(data);
  }
  boot(): this {
    return this.ruleAliases({ count: 'integer' });
  }
  read(data: unknown): number {
    return this.validateOrFail(data, rules).a;
  }
}
export class Strict extends Kernel {
  override validateOrFail<const Own extends Rules>(data: unknown, given: Own): Infer<Own> {
    return super.validateOrFail(data, given);
  }
}
export const booted: number = new AppKernel().ruleAliases({ x: 'email' }).boot().read({});

export const numbers: number[] = [
  new Logged(rules).validateOrFail({}).a,
  new Schema<typeof rules>(rules).validateOrFail({}).a,
  new Validator<{ a: number }>({}).validated().a,
  own.make<typeof rules>(rules).validateOrFail({}).a,
  own.validateOrFail.bind(own)({}, rules).a,
];

export const schemas: Schema[] = [
  new Fixed(),
  own.make(rules),
  new Schema(rules, { kernel: own }),
  new Schema('email'),
];
export const exact: Schema<typeof rules> = own.make(rules);
export const validators: Validator<unknown>[] = [new Validator({}), own.validator({}).setRules(rules)];
export const typed: Validator<{ a: number }> = new Validator({}).setRules(rules);
export const hooked = new Validator({}).after((validator: Validator) => validator.errors());
export const given: ConstructorParameters<typeof Schema> = [rules, { kernel: own }];
export const result: ReturnType<Kernel['check']> = own.check(...([{}, rules] as Parameters<Kernel['check']>));
export const instance: InstanceType<typeof Kernel> = own;

export function reassign(kernel: Kernel, validator: Validator, flag: boolean) {
  let [oneKernel, oneValidator] = [own, new Validator({})];
  if (flag) [oneKernel, oneValidator] = [kernel, validator];
  return [(flag ? own : oneKernel).passes({}, rules), oneValidator];
}

export function narrow(value: unknown) {
  if (value instanceof Schema) return value.toJsonSchema();
  if (value instanceof Kernel) return value.passes({}, rules);
  return value instanceof Validator && value.validate();
}

export const wrappers = {
  plain: <const Own extends Rules>(all: Own, options?: Options): Schema<Own> => new Schema(all, options),
  map: <Own extends RuleMap>(all: Own, aliases: Record<string, string>): Schema<Own> => new Schema(all, { aliases }),
  field: <Text extends string>(text: Text) => new Schema({ a: text }),
  made: <const Own extends Rules>(all: Own): Schema<Own> => own.make(all),
  run: <const Own extends Rules>(all: Own): Infer<Own> => own.validateOrFail({}, all),
  chain: <const Own extends Rules>(all: Own): Infer<Own> => new Validator({}).setRules(all).validated(),
  data: <Own extends Rules, Data>(schema: Schema<Own>, data: Data): Infer<Own> => schema.validateOrFail(data),
  form: <Own extends Rules>(schema: Schema<Own>, form: FormData): Infer<Own> => schema.validateOrFail(form),
  later: <Own extends RuleMap>(schema: Schema<Own>, form: FormData): Promise<Infer<Own>> =>
    schema.validateOrFailAsync(form),
  posted: <Own extends Rules>(all: Own, form: FormData): Infer<Own> => new Validator(form).setRules(all).validated(),
  both: <Own extends Rules, Data>(all: Own, data: Data): Infer<Own> => own.validateOrFail(data, all),
  read: <Data>(data: Data): number =>
    own.validateOrFail(data, rules).a + new Validator(data).setRules(rules).validated().a,
  options: <Own extends Rules>(schema: Schema<Own>, options: CallOptions) => schema.check({}, options),
  wide: (all: Rules, options: Options): Schema => new Schema(all, options),
};

// Rules of type any
type Any = ReturnType<typeof JSON.parse>;
declare const [loose, looseSchema, looseKernel]: [Any, Schema<Any>, Any];
export const fromAny: Schema[] = [
  new Schema(loose),
  new Schema({ a: loose, b: [loose] }, loose),
  new Schema(anyOf(...loose)),
  own.make(loose),
  looseSchema,
];
export const toAny: Schema<Any>[] = [new Schema(rules), own.make(rules)];
export const withAny: number =
  new Schema(rules, { kernel: looseKernel }).validateOrFail({}).a +
  own.use(loose).rules(loose).ruleAliases(loose).validateOrFail({}, rules).a;

// Rules that are generic in part
export const textRules = <Part extends string>(s: Part): Schema => new Schema({ a: s });
export const spread = <Part extends RuleMap>(s: Part) => new Schema({ ...s, b: 'required|integer' });
export const nested = <Part extends Rules>(s: Schema<Part>) => new Schema({ s, b: ['required', s, () => true] });
export const computedKey = <Part extends string>(s: Part) =>
  new Schema({ [s]: 'required', b: 'same:c' }, { aliases: { [s]: 'x' } });
export const aliased = <Part extends string>(s: Part) =>
  new Kernel().ruleAliases({ x: s }).make({ a: when(true, s), b: 'x' });
export const chained = <Part extends string>(s: Part) =>
  new Validator({}).setRules({ a: s }).setAliases({ a: 'x' }).validated();
export const listed = <Part extends readonly string[]>(s: Part) => [
  new Schema({ a: ['string', ...s] }),
  new Schema(['string', ...s]),
  when(true, ['string', ...s]),
];
export const sets = <Part extends readonly Rules[]>(s: Part) => [anyOf(...s), anyOf('integer', ...s)];
export const beside = <Part extends RuleMap>(s: Schema<Part>): unknown[] => [
  new Schema({ s, b: 'required|integer' }).validateOrFail({}).b,
  new Schema({ 'data.*': s, 'meta.total': 'required|integer' }).validateOrFail({}).meta.total,
];

// Calls that may leave out their last argument
export const spreadIn = (...all: [Rules, Options?]): Schema => new Schema(...all);
export const typedWhen = when<{ a: 1 }, 'email', readonly []>((data) => data.a, 'email');

// A name that a statement adds
const stated = new Kernel();
stated.rules({ free: () => () => true });
export const slug: string = stated.validateOrFail({}, { a: 'required|alpha_dash|free' }).a;
