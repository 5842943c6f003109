import type { FieldRules } from '../authoring/ruleSets';
import type { FieldCompletions, Finished } from './completions';
import type { SplitPath, PathsOf, CompanionKey, Unlisted } from './paths';
import type { NotAMap, Phantom, SetTokens } from './readRules';
import type { Suggestion } from './spelling';
import type { InText, FieldReference } from './textMistakes';
import type { Branching, Carrying, Child, InBranches, KindsOf } from './tokens';
import type { IsLiteral, Bounded } from './tools';

/** The fields below some tokens: in any branch, those that were left out, and companion fields. */
type FieldsIn<Tokens> =
  Tokens extends Child<infer Key, infer Below>
    ? Tokens | ('companion' extends KindsOf<Below> ? CompanionField<CompanionKey<Key, Below>> : never)
    : Tokens extends Carrying<Branching, infer Branches>
      ? FieldsIn<InBranches<Branches>>
      : Tokens extends Carrying<'left out', infer Field>
        ? FieldsIn<Field>
        : never;
type CompanionField<Key> = Key extends string ? Child<Key, never> : never;

type Matching<Fields, Head> = Fields extends Child
  ? Head extends Fields['key'] | '*'
    ? Fields
    : '*' extends Fields['key']
      ? Fields
      : never
  : never;

/** Whether the rules know a path. Below a field whose own fields have no rules, any path may be meant. */
export type Knows<Tokens, Path, Fields = FieldsIn<Tokens>> = [Fields] extends [never]
  ? true
  : [Extract<Tokens, Unlisted>] extends [never]
    ? SplitPath<Path> extends { head: infer Head; rest: infer Rest }
      ? [Matching<Fields, Head>] extends [never]
        ? false
        : [Rest] extends [never]
          ? true
          : Knows<(Matching<Fields, Head> & Child)['of'], Rest>
      : never
    : true;

/** The sentence for a path that has no rules. */
export type NoSuchField<
  Start extends string,
  Path extends string,
  Tokens,
> = `${Start} '${Path}', which has no rules.${Suggestion<Path, PathsOf<Tokens>>}`;

/** Named from a map inside a branch, whose place among the other rules is not followed. */
interface InnerReference<Rule = string, Path = string> extends FieldReference<Rule, Path> {
  inner: true;
}

type LeftOpen<Found, Rules, Names> =
  Found extends FieldReference<infer Rule, infer Path>
    ? Knows<SetTokens<Rules, Names>, Path> extends true
      ? never
      : InnerReference<Rule, Path>
    : Found;

type InSet<Rules, Names> = unknown extends Rules
  ? never
  : Rules extends NotAMap
    ? InField<Rules, Names>
    : LeftOpen<InMap<Rules, Names>, Rules, Names>;
type InEachSet<Sets, Names> = { [At in keyof Sets]: InSet<Sets[At], Names> }[Sets extends readonly unknown[]
  ? number & keyof Sets
  : keyof Sets];

type InObject<One, Names> = '~types' extends keyof One
  ? Phantom<One, '~types'> extends { readonly name: 'all'; readonly only: infer Items }
    ? InField<Items, Names>
    : never
  : '~branches' extends keyof One
    ? InEachSet<Phantom<One, '~branches'>, Names>
    : '~variant' extends keyof One
      ? Phantom<One, '~variant'> extends { readonly branches: infer Branches }
        ? InEachSet<Branches, Names>
        : never
      : One extends { readonly sets: infer Sets extends readonly [unknown, ...unknown[]] }
        ? InEachSet<Sets, Names>
        : '~keys' extends keyof One
          ? Phantom<One, '~keys'> extends { readonly rules: infer Rules }
            ? InField<Rules, Names>
            : never
          : never;

type InField<Rules, Names> = unknown extends Rules
  ? never
  : Rules extends string
    ? InText<Rules, Names>
    : Rules extends readonly unknown[]
      ? number extends Rules['length']
        ? InText<Extract<Rules[number], string>, Names>
        : { [At in keyof Rules]: InField<Rules[At], Names> }[number]
      : '~checked' extends keyof Rules
        ? Extract<InObject<Rules, Names>, FieldReference>
        : InObject<Rules, Names>;

type InMap<Rules, Names> = { [Path in keyof Rules]-?: InField<Rules[Path], Names> }[keyof Rules];

/** Where mistakes are looked for: the whole set of rules, the names, and the schema that the rules extend. */
export interface Scope<Rules = unknown, Names = unknown, Base = unknown> {
  rules: Rules;
  names: Names;
  base: Base;
}

type TokensIn<In extends Scope> = SetTokens<In['rules'], In['names']> | SetTokens<In['base']>;

type IsAround<Found extends FieldReference, Tokens> = Found extends InnerReference
  ? [Extract<PathsOf<Tokens>, `${string}.${Found['path']}`>] extends [never]
    ? Knows<Tokens, Found['path']>
    : true
  : Knows<Tokens, Found['path']>;

type Sentences<Found, In extends Scope> = Found extends FieldReference
  ? IsAround<Found, TokensIn<In>> extends true
    ? never
    : NoSuchField<`The rule '${Found['rule']}' names`, Found['path'], TokensIn<In>>
  : Found;

/** A sentence for each mistake in a set of rules. */
export type Mistakes<Rules, In extends Scope> = unknown extends Rules
  ? never
  : Sentences<Rules extends NotAMap ? InField<Rules, In['names']> : InMap<Rules, In['names']>, In>;

/** A name that is still being typed is a mistake too, and the editor must go on offering its endings. */
export type Unfinished<Sentence, Endings> = Endings | (Sentence & { readonly unfinished: true });

type LastOf<Text> = Text extends `${string}|${infer Rest}` ? LastOf<Rest> : Text;

type MarkedText<
  Text extends string,
  Sentence,
  Names,
  Endings = LastOf<Text> extends '' ? never : Exclude<Extract<Finished<Text, Names>, `${Text}${string}`>, Text>,
> = [Endings] extends [never] ? Sentence : Unfinished<Sentence, Endings>;

type MarkedField<Rules, In extends Scope> = Bounded<Replaced<Rules, In>, FieldRules>;

type Replaced<Rules, In extends Scope, Sentence = Sentences<InField<Rules, In['names']>, In>> = [Sentence] extends [
  never,
]
  ? FieldCompletions<Rules, In['names']>
  : Rules extends readonly unknown[]
    ? { readonly [At in keyof Rules]: MarkedField<Rules[At], In> }
    : Rules extends string
      ? IsLiteral<Rules> extends true
        ? MarkedText<Rules, Sentence, In['names']>
        : Sentence
      : Sentence;

/** The rules with a sentence in the place of each faulty one, which the compiler then reports there. */
export type Marked<Rules, In extends Scope> = Rules extends NotAMap
  ? MarkedField<Rules, In>
  : { readonly [Path in keyof Rules]: MarkedField<Rules[Path], In> };
