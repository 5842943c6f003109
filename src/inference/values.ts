import type { PayloadOf } from './tokens';
import type { AllOf, Or } from './tools';

/** Which side of validation a type describes, and what a file is there. */
export interface Side {
  readonly input: boolean;
  readonly file: unknown;
  /** What an optional field takes for absent. */
  readonly blank: unknown;
}

/** A type that only the input has. */
type InputOnly<On extends Side, Also> = On['input'] extends true ? Also : never;

/** What a rule reads besides its own type, unless it is strict. */
type UnlessStrict<Has, On extends Side, Also> = 'strict' extends Has ? never : InputOnly<On, Also>;

type AsNumber<Text> = string extends Text ? number : Text extends `${infer Value extends number}` ? Value : never;
type ExactNumber<Text> = Text extends `${AsNumber<Text>}` ? AsNumber<Text> : number;
type ExactBigInt<Text> = Text extends `${infer Value extends bigint}` ? Value : bigint;

/** The texts that `in` allows; a rule that changes the letter case takes others too. */
type Texts<Tokens, Has, On extends Side> = 'recased' | true extends Has | On['input']
  ? string
  : Or<PayloadOf<Tokens, 'in'>, string>;

/** What `in` lets through where nothing else says the type. */
export type AnyChoice<Tokens, Has, On extends Side> = 'in' extends Has
  ? Texts<Tokens, Has, On> | AsNumber<PayloadOf<Tokens, 'in'>>
  : unknown;

type Answer<Has> = 'true' extends Has ? true : 'false' extends Has ? false : boolean;

type Uncast<Tokens, Has, On extends Side> = 'string' extends Has
  ? Texts<Tokens, Has, On>
  : 'number' extends Has
    ? Or<ExactNumber<PayloadOf<Tokens, 'in'>>, number> | UnlessStrict<Has, On, string>
    : 'text' extends Has
      ? Texts<Tokens, Has, On>
      : 'file' extends Has
        ? On['file']
        : 'null' extends Has
          ? null
          : 'in' extends Has
            ? AnyChoice<Tokens, Has, On>
            : 'date' extends Has
              ? string | Date
              : 'digits' extends Has
                ? string | number
                : unknown;

/** What the rules that cast a date give. */
interface DateCasts {
  to_date: Date;
  to_iso: string;
}

/** The type of a field that holds one value, in the order in which the casts take effect. `Has` is its kinds of token. */
export type Scalar<Tokens, Has, On extends Side> = 'bigint' extends Has
  ? Or<ExactBigInt<PayloadOf<Tokens, 'in'>>, bigint> | InputOnly<On, number | string>
  : [Has & keyof DateCasts] extends [never]
    ? 'boolean' extends Has
      ? Answer<Has> | InputOnly<On, boolean> | UnlessStrict<Has, On, number | string>
      : 'enum' extends Has
        ? PayloadOf<Tokens, 'enum'> | InputOnly<On, string>
        : Uncast<Tokens, Has, On>
    : On['input'] extends true
      ? Uncast<Tokens, Has | 'date', On>
      : DateCasts[Has & keyof DateCasts];

/** A predicate sees the value before any cast, so one about another kind of value says nothing of the output. */
type Narrowed<Own, To> = unknown extends Own ? To : [To] extends [Own] ? To : Or<Own & To, Own>;

/** What all the type predicates of a field agree on. */
type Proven<Tokens> =
  AllOf<Tokens extends { is: 'narrows'; of: [infer Type] } ? { type: Type } : never> extends { type: infer All }
    ? All
    : unknown;

/** The input or the output of another schema. */
export type SideOf<Types, On extends Side> = Types extends {
  readonly input: infer Input;
  readonly output: infer Output;
}
  ? On['input'] extends true
    ? Input
    : Output
  : unknown;

/** A key whose value would be `undefined` is left out. */
type Defined<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;

type Boxed<Tokens, Kind> = PayloadOf<Tokens, Kind> extends [infer Type] ? Type : unknown;

/** Another schema sees what the rules beside it made of the input. */
type WithSchema<Own, Other, Has, On extends Side> = unknown extends Own
  ? Other
  : 'child' extends Has
    ? Own & Other
    : On['input'] extends true
      ? [Has & ('number' | 'boolean' | 'bigint' | keyof DateCasts | 'cast')] extends [never]
        ? Narrowed<Own, Other>
        : Own
      : unknown extends Other
        ? Own
        : Other;

type WithOwnRules<Tokens, Has, Own, On extends Side> = 'cast' | false extends Has | On['input']
  ? Boxed<Tokens, 'cast'>
  : 'narrows' extends Has
    ? Narrowed<Own, Proven<Tokens>>
    : Own;

type WithSchemas<Tokens, Has, Own, On extends Side> = [Has & ('standard' | 'lazy')] extends [never]
  ? Own
  : WithSchema<Own, Defined<SideOf<PayloadOf<Tokens, 'standard' | 'lazy'>, On>>, Has, On>;

/** What the user's own rules, other schemas and transforms make of the type that the built-in rules give. */
export type Refined<Tokens, Has, Own, On extends Side> = 'transform' | false extends Has | On['input']
  ? Defined<Boxed<Tokens, 'transform'>>
  : | WithSchemas<Tokens, Has, WithOwnRules<Tokens, Has, Own, On>, On>
    | ('parsed' extends Has ? InputOnly<On, string> : never);

type IsDropped<Output, Input = never> = unknown extends Output
  ? false
  : undefined extends Input
    ? false
    : undefined extends Output
      ? true
      : false;

/** Whether a transform or another schema may turn a value into `undefined`, which takes its key away. */
export type MayVanish<Tokens, Has> = 'transform' extends Has
  ? IsDropped<Boxed<Tokens, 'transform'>>
  : 'standard' extends Has
    ? PayloadOf<Tokens, 'standard'> extends { readonly input: infer Input; readonly output: infer Output }
      ? IsDropped<Output, Input>
      : false
    : false;
