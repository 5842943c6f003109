import type { At, SplitPath } from './paths';
import type { Branching, Carrying, Child, Declared, Opaque } from './tokens';
import type { IsUnion } from './tools';

// What pick(), omit(), extend() and partial() do to tokens; it follows engine/plan/derive.ts.

/** What is left of some paths below a key. */
type Under<Paths, Key> = Paths extends unknown
  ? SplitPath<Paths> extends { head: Key; rest: infer Rest }
    ? Rest
    : never
  : never;

type Change = 'pick' | 'omit' | 'replace' | 'partial';

/** A field that is left out keeps its parent an object, and other rules may still name it. */
type LeftOut<Key, Tokens> = Carrying<'left out', Child<Key, Tokens>> | (Key extends '*' ? never : 'map');

type Selected<Key, Tokens, How extends Change, Paths> = Key extends Paths
  ? How extends 'pick'
    ? Child<Key, Tokens>
    : LeftOut<Key, Tokens>
  : [Under<Paths, Key>] extends [never]
    ? How extends 'pick'
      ? LeftOut<Key, Tokens>
      : Child<Key, Tokens>
    : Child<Key, Changed<Tokens, How, Under<Paths, Key>>>;

/** Rules that were declared at a path go with it; those at longer paths stay. */
type Replaced<Key, Tokens, Paths> = [Key, Declared] extends [Paths, Tokens]
  ? never
  : Child<Key, [Under<Paths, Key>] extends [never] ? Tokens : Changed<Tokens, 'replace', Under<Paths, Key>>>;

type Optional<Key, Tokens, Deep> = Key extends '*' | `${number}`
  ? Child<Key, Tokens>
  : Child<Key, 'partial' | (true extends Deep ? Changed<Tokens, 'partial', true> : Tokens)>;

type ChangedChild<Key, Tokens, How extends Change, Given> = 'tag' extends Tokens
  ? Child<Key, Tokens>
  : How extends 'partial'
    ? Optional<Key, Tokens, Given>
    : How extends 'replace'
      ? Replaced<Key, Tokens, Given>
      : Selected<Key, Tokens, How, Given>;

type ChangedBranches<Branches, How extends Change, Given> = Branches extends [infer Tokens]
  ? [Changed<Tokens, How, Given>]
  : never;

/** Changes every field, also inside branches, but for the tag of a variant. */
type Changed<Tokens, How extends Change, Given> =
  Tokens extends Child<infer Key, infer Below>
    ? ChangedChild<Key, Below, How, Given>
    : Tokens extends Carrying<infer Kind extends Branching, infer Branches>
      ? Carrying<Kind, ChangedBranches<Branches, How, Given>>
      : Tokens;

type AreKnown<Fields extends readonly unknown[]> = number extends Fields['length']
  ? false
  : true extends { [At in keyof Fields]: IsUnion<Fields[At]> }[number]
    ? false
    : true;

/** If the picked fields are not literals, any of them may be missing, so all are optional. */
export type Picked<Tokens, Fields extends readonly unknown[]> =
  AreKnown<Fields> extends true
    ? Changed<Tokens, 'pick', Fields[number]>
    : Changed<Changed<Tokens, 'pick', Fields[number]>, 'partial', true>;

export type Omitted<Tokens, Fields extends readonly unknown[]> = Changed<Tokens, 'omit', Fields[number]>;

export type MadePartial<Tokens, Deep> = Changed<Tokens, 'partial', Deep>;

/** The paths that a map names. */
type DeclaredPaths<Tokens> =
  Tokens extends Child<infer Key extends string, infer Below>
    ? Declared extends Below
      ? Key
      : `${Key}.${DeclaredPaths<Below>}`
    : never;

export type Extended<Tokens, Added> = Changed<Tokens, 'replace', DeclaredPaths<Added>> | Added;

/** If only run time knows whether the rules are appended or replace others, nothing is known of their fields. */
export type Appended<Tokens, Added, Append> =
  Tokens | Added | (false extends Append ? At<DeclaredPaths<Added>, Opaque> : never);
