import type { Carrying, Child, Declared, KindsOf, Opaque } from './tokens';
import type { OneOf } from './tools';
import type { MayVanish } from './values';

/** The tokens of a field once one of its choices is made, in a list of one for each branch. */
export type Decided<Tokens, Kind, Choice = OneOf<Extract<Tokens, Carrying<Kind>>>> = Choice extends Carrying
  ? WithBranch<Without<Tokens, Choice>, Choice['of']>
  : never;
type Without<Tokens, One> = Tokens extends One ? ([One] extends [Tokens] ? never : Tokens) : Tokens;
type WithBranch<Tokens, Branches> = Branches extends [infer Added] ? [Tokens | Added] : never;

/**
 * The tokens of the fields below, by key. For each look-up in a remapped type the compiler goes through all its keys,
 * unless that is part of an intersection. No field has the key of the second part.
 */
export type ByKey<Children extends Child> = { [One in Children as One['key']]: One['of'] } & { '.': never };
export type Table = Record<string, unknown>;

type AnyCertain<Below extends Table, Key extends string, Input> = Key extends unknown
  ? '*' extends Key
    ? false
    : IsCertain<Below[Key], Input>
  : never;

/** Whether a field below is always there. */
type HasCertainChild<Tokens, Input, Children extends Child = Extract<Tokens, Child>> =
  true extends AnyCertain<ByKey<Children>, Children['key'], Input> ? true : false;

type AllCertain<Branches, Input> = Branches extends [infer Tokens] ? IsCertain<Tokens, Input> : never;

type IsDemanded<Tokens, Has, Input> = 'default' extends Has
  ? Input extends true
    ? false
    : true
  : 'maybe default' | true extends Has | Input
    ? false
    : 'sometimes' extends Has
      ? false
      : [Has & ('required' | 'present')] extends [never]
        ? 'child' extends Has
          ? 'nullable' extends Has
            ? false
            : HasCertainChild<Tokens, Input>
          : false
        : true;

/** Whether a field is always in valid data. */
export type IsCertain<Tokens, Input, Has = KindsOf<Tokens>> = [Has & (Opaque | 'excludable' | 'partial')] extends [
  never,
]
  ? 'when' extends Has
    ? false extends AllCertain<Decided<Tokens, 'when'>, Input>
      ? false
      : true
    : true | false extends MayVanish<Tokens, Has> | Exclude<Input, true>
      ? false
      : IsDemanded<Tokens, Has, Input>
  : false;

/** The kinds of token that make a field a list or an object. */
export type ContainerKind = 'list' | 'keys' | 'array' | 'object' | 'collection' | 'holds';

/** Rules below a field do not by themselves keep it from being `null`. */
export type NullOf<Tokens, Has, Input> = [Has & ('required' | 'filled')] extends [never]
  ? 'nullable' extends Has
    ? null
    : Declared extends Has
      ? [Has & ('child' | 'map')] extends [never]
        ? never
        : [Has & (ContainerKind | 'standard')] extends [never]
          ? 'sometimes' extends Has
            ? null
            : HasCertainChild<Tokens, Input> extends true
              ? never
              : null
          : never
      : never
  : never;
