import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Composite, NestedRules } from '../authoring/ruleSets';
import type { Appended, Extended, Omitted, MadePartial, Picked } from './derive';
import type { NoKernel } from './names';
import type { At, PathsOf } from './paths';
import type { Simplified, TextTokens } from './readText';
import type { Carrying, Child, Declared, KindsOf, PayloadOf, Opaque, Words, WordsOf } from './tokens';
import type { IsLiteral, IsUnion } from './tools';

/**
 * The rules of a schema that was derived from `From`, or made with options that change its types.
 * It appears in inferred types, and is exported so that declaration files can name it.
 */
export interface DerivedRules<From = unknown, How = unknown> extends NestedRules {
  /** Exists only in types. */
  readonly '~derived': { readonly from: From; readonly how: How };
}

/** The rule names that a schema was made with. */
export type NamesOf<Rules> =
  true extends IsUnsure<Rules>
    ? unknown
    : [Rules] extends [{ readonly '~derived': { readonly from: infer From; readonly how: infer How } }]
      ? How extends { names: infer Names } | { with: { names: infer Names } }
        ? Names
        : NamesOf<From>
      : Opaque extends SetTokens<Rules>
        ? unknown
        : NoKernel;

/** The paths that `pick` and `omit` take. */
export type SchemaPaths<Rules> = Opaque extends SetTokens<Rules> ? string : PathsOf<SetTokens<Rules>>;

/** What a member that exists only in types holds. */
export type Phantom<One, Key extends keyof One> = Exclude<One[Key], undefined>;

type TextsOf<Values> = Values extends readonly (infer One)[]
  ? One extends string | number | bigint
    ? `${One}`
    : TextsOf<One>
  : never;

/** What a class was given, where that changes its type. */
type ArgumentOf<One> = One extends { readonly '~argument'?: { readonly is: infer Argument } } ? Argument : unknown;

type DefaultTokens<Value> = [Value] extends [(...all: never[]) => infer Made]
  ? undefined extends Made
    ? unknown extends Made
      ? 'default'
      : 'maybe default'
    : 'default'
  : 'default';

/** What a user's own rule says through its base class and its methods. */
type AbilityTokens<One> =
  | (One extends { transform(...all: never[]): infer Made } ? Carrying<'transform', [Awaited<Made>]> : never)
  | (One extends { excludes(...all: never[]): unknown } ? 'excludable' : never)
  | (One extends { readonly '~output'?: { readonly output: infer Output } }
      ? unknown extends Output
        ? CastTokens<One>
        : Carrying<One extends { cast(...all: never[]): unknown } ? 'cast' : 'narrows', [Output]>
      : CastTokens<One>);

type CastTokens<One> = One extends { cast(...all: never[]): infer Made } ? Carrying<'cast', [Made]> : never;

type ClassTokens<One, Name, Only, Names> = [Name] extends ['in']
  ? Carrying<'in', TextsOf<Only>>
  : [Name] extends ['enum']
    ? Carrying<'enum', Only>
    : [Name] extends ['all']
      ? Child<'*', Declared | FieldTokens<Only, Names>> | 'holds'
      : [Name] extends ['transform']
        ? Carrying<'transform', [Only]>
        : [Name] extends ['confirmed']
          ? Carrying<'companion', undefined extends ArgumentOf<One> ? undefined : ArgumentOf<One>>
          : [Name] extends ['default']
            ? DefaultTokens<ArgumentOf<One>>
            : [Name] extends [keyof Words]
              ? 'date' extends Name
                ? WordsOf<ArgumentOf<One> extends readonly [unknown, ...unknown[]] ? 'date_format' : 'date'>
                : WordsOf<Name> | (ArgumentOf<One> extends 'strict' ? 'strict' : never)
              : AbilityTokens<One>;

type EachSet<Sets, Names> = { [At in keyof Sets]: [SetTokens<Sets[At], Names>] };

type VariantTokens<Tag, Branches, Names> = Carrying<
  'variant',
  {
    [Name in keyof Branches]: [
      | SetTokens<Branches[Name], Names>
      | Child<Tag, Declared | 'required' | 'string' | Carrying<'in', `${Name & (string | number)}`> | 'tag'>,
    ];
  }[keyof Branches]
>;

/**
 * The keys that `keys()` allows, if its rules list them. Any further rule might let others through, as `nullable` does a
 * blank one, and a key that is a number would let a list through.
 */
type AllowedKeys<Tokens, Listed = PayloadOf<Tokens, 'in' | 'enum'>> = [KindsOf<Tokens>, Listed] extends [
  'in' | 'enum' | 'string' | 'text' | 'required',
  string,
]
  ? [IsLiteral<Listed>, Listed & `${number}`] extends [true, never]
    ? Carrying<'allowed keys', Listed>
    : never
  : never;

type CompositeTokens<One, Names> = '~branches' extends keyof One
  ? Phantom<One, '~branches'> extends readonly [infer Then, infer Otherwise]
    ? Carrying<'when', [SetTokens<Then, Names>] | [SetTokens<Otherwise, Names>]>
    : Opaque
  : One extends { readonly sets: infer Sets extends readonly unknown[] }
    ? Carrying<'anyOf', EachSet<Sets, Names>[number]>
    : '~variant' extends keyof One
      ? Phantom<One, '~variant'> extends { readonly tag: infer Tag; readonly branches: infer Branches extends object }
        ? VariantTokens<Tag, Branches, Names>
        : Opaque
      : '~lazy' extends keyof One
        ? Carrying<'lazy', Phantom<One, '~lazy'>>
        : '~keys' extends keyof One
          ? Phantom<One, '~keys'> extends { readonly rules: infer Rules }
            ? 'keys' | AllowedKeys<FieldTokens<Rules, Names>>
            : Opaque
          : Opaque;

/** The tokens of one rule that is no text. */
export type ObjectTokens<One, Names> = '~types' extends keyof One
  ? Phantom<One, '~types'> extends { readonly name: infer Name; readonly only: infer Only }
    ? ClassTokens<One, Name, Only, Names>
    : OtherTokens<One, Names>
  : OtherTokens<One, Names>;

type OtherTokens<One, Names> = '~rules' extends keyof One
  ? Exclude<SetTokens<Phantom<One, '~rules'>, NoKernel>, 'blanks'>
  : One extends Composite
    ? CompositeTokens<One, Names>
    : One extends StandardSchemaV1
      ? Carrying<'standard', { input: StandardSchemaV1.InferInput<One>; output: StandardSchemaV1.InferOutput<One> }>
      : One extends Guard<infer Type>
        ? Carrying<'narrows', [Type]>
        : never;

/** As a method, it also fits a predicate whose parameter is narrower. */
type Guard<Type> = { guard(value: unknown, ...more: never[]): value is Type }['guard'];

/** Of several transforms, or of several casts, the last decides. */
type Deciding = Carrying<'transform' | 'cast' | 'standard'>;

type InOrder<Rules, Names, Found = never> = Rules extends readonly [infer One, ...infer Later]
  ? FieldTokens<One, Names> extends infer Tokens
    ? InOrder<Later, Names, Exclude<Found, Carrying<Extract<Tokens, Deciding>['is']>> | Tokens>
    : never
  : Found;

type ListTokens<Rules extends readonly unknown[], Names, Tokens = EachRule<Rules, Names>[number]> =
  true extends IsUnion<Extract<Tokens, Deciding>> ? InOrder<Rules, Names> : Tokens;
type EachRule<Rules extends readonly unknown[], Names> = { [At in keyof Rules]: FieldTokens<Rules[At], Names> };

/** Rules of a union type guarantee nothing, as only one member applies at run time. Nor do `any` and `unknown`. */
type IsUnsure<Rules> = unknown extends Rules ? true : IsUnion<Rules>;

/** The tokens of one field's rules. */
export type FieldTokens<Rules, Names> =
  true extends IsUnsure<Rules>
    ? Opaque
    : Rules extends string
      ? TextTokens<Rules, Names>
      : Rules extends readonly unknown[]
        ? number extends Rules['length']
          ? Opaque
          : ListTokens<Rules, Names>
        : ObjectTokens<Rules, Names>;

/** The kinds of rules that stand for one field. */
export type NotAMap =
  | string
  | readonly unknown[]
  | Composite
  | { readonly '~standard': object }
  | { passes(...all: never[]): unknown; message(...all: never[]): unknown }
  | ((...all: never[]) => unknown);

/**
 * The tokens of a field that a map gives rules. The condition always holds; while the rules are generic, its `unknown`
 * keeps the compiler from a search of all that they could be, which for a list with a generic spread takes minutes.
 */
export type DeclaredTokens<Rules, Names> = never extends Rules
  ? Declared | FieldTokens<Simplified<Rules, Names>, Names>
  : unknown;

/** Whether rules are one known map of fields. */
export type IsMap<Rules> = true extends IsUnsure<Rules> ? false : Rules extends NotAMap ? false : true;

/** The fields of a map. */
export type MapTokens<Rules, Names, Path extends keyof Rules = keyof Rules> = Path extends string | number
  ? At<`${Path}`, DeclaredTokens<Rules[Path], Names>>
  : never;

/** A schema keeps the names that it was made with. */
type AddedTokens<Added, Names> = '~rules' extends keyof Added ? ObjectTokens<Added, Names> : SetTokens<Added, Names>;

type WithBlanks<Tokens, Blanks> = [Blanks] extends ['absent']
  ? Tokens | 'blanks'
  : [Blanks] extends ['keep']
    ? Exclude<Tokens, 'blanks'>
    : Tokens;

type DerivedTokens<From, How> = How extends { names: infer Names; blanks: infer Blanks }
  ? SetTokens<From, Names> | ([Blanks] extends ['absent'] ? 'blanks' : never)
  : unknown extends How[keyof How]
    ? Opaque
    : How extends { pick: infer Fields extends readonly unknown[] }
      ? Picked<SetTokens<From>, Fields>
      : How extends { omit: infer Fields extends readonly unknown[] }
        ? Omitted<SetTokens<From>, Fields>
        : How extends { extend: infer Added }
          ? How extends { append: infer Append }
            ? Appended<SetTokens<From>, AddedTokens<Added, NamesOf<From>>, Append>
            : Extended<SetTokens<From>, AddedTokens<Added, NamesOf<From>>>
          : How extends { deep: infer Deep }
            ? MadePartial<SetTokens<From>, Deep>
            : How extends { with: { blanks: infer Blanks } }
              ? WithBlanks<SetTokens<From>, Blanks>
              : Opaque;

/** The tokens of a whole set of rules: a map of fields, or the rules of the value itself. */
export type SetTokens<Rules, Names = NoKernel> =
  true extends IsUnsure<Rules>
    ? 0 extends 1 & Rules
      ? Child<string, Opaque>
      : Opaque
    : Rules extends { readonly '~derived': { readonly from: infer From; readonly how: infer How } }
      ? DerivedTokens<From, How>
      : Rules extends NotAMap
        ? Declared | FieldTokens<Rules, Names>
        : 'map' | MapTokens<Rules, Names>;
