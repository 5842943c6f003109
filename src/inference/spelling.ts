import type { OneOf, Or } from './tools';

// The compiler runs this only once it has found a mistake.

/** A word, and each way to drop one letter from it. */
type Shortened<Word, Before extends string = '', Found = Word> = Word extends `${infer Letter}${infer Rest}`
  ? Shortened<Rest, `${Before}${Letter}`, Found | `${Before}${Rest}`>
  : Found;
type Variants<Word> = Word extends string ? Shortened<Lowercase<Word>> : never;

/** The names that one of `Words` is a variant of. */
type Sharing<Words, Names> = Names extends unknown
  ? [Words & Variants<Names>] extends [never]
    ? never
    : Names
  : never;
type Among<Words, Names> = Names extends string ? (Lowercase<Names> extends Words ? Names : never) : never;

/** The names that differ by a dropped, an added, a changed or a moved letter, in that order of preference. */
export type OneEditAway<Word extends string, Names> = Or<
  Sharing<Lowercase<Word>, Names>,
  Or<Among<Variants<Word>, Names>, Overlapping<Variants<Word>, Names>>
>;
type Overlapping<Words, Names> = Names extends unknown
  ? [Extract<Variants<Names>, Words>] extends [never]
    ? never
    : Names
  : never;

/** The names that share the longest beginning with a word, if that is six letters long, or a whole name of three. */
type SameStart<Word, Names, Start extends string = ''> = Word extends `${infer Letter}${infer Rest}`
  ? [Extract<Names, `${Start}${Letter}${string}`>] extends [never]
    ? LongEnough<Start, Names>
    : SameStart<Rest, Extract<Names, `${Start}${Letter}${string}`>, `${Start}${Letter}`>
  : Names;
type LongEnough<Start, Names> = HasThreeLetters<
  Tail<Tail<Tail<Start>>>,
  Names,
  HasThreeLetters<Start, Extract<Names, Start>>
>;
type HasThreeLetters<Word, Then, Otherwise = never> = [Tail<Tail<Tail<Word>>>] extends [never] ? Otherwise : Then;

type Tail<Word> = Word extends `${string}${infer Rest}` ? Rest : never;
type Exhausted<Pairs> = Pairs extends [infer Name, ''] ? Name : never;
type Advanced<Pairs> = Pairs extends [infer Name, infer Left] ? [Name, Tail<Left>] : never;
type ShortestOf<Pairs> = [Pairs] extends [never]
  ? never
  : [Exhausted<Pairs>] extends [never]
    ? ShortestOf<Advanced<Pairs>>
    : Exhausted<Pairs>;
type Shortest<Names> = ShortestOf<Names extends unknown ? [Names, Names] : never>;

/** Longer words would have too many variants. */
type IsShort<Word, Left = '..............................'> = Word extends ''
  ? true
  : Left extends ''
    ? false
    : IsShort<Tail<Word>, Tail<Left>>;

type Longer<Words, Names> = Names extends unknown
  ? [Extract<Variants<Variants<Names>>, Words>] extends [never]
    ? never
    : Names
  : never;

/** In a word of fewer than six letters, two changes make another word. */
type TwoEditsAway<
  Word extends string,
  Names,
> = Word extends `${infer First}${infer _B}${infer _C}${infer _D}${infer _E}${infer _F}${string}`
  ? Or<Overlapping<Variants<Variants<Word>>, Names>, Longer<Variants<Word>, Extract<Names, `${First}${string}`>>>
  : never;

type NearestInSpelling<Word extends string, Names> =
  IsShort<Word> extends true
    ? [OneEditAway<Word, Names>] extends [never]
      ? Or<TwoEditsAway<Word, Names>, SameStart<Word, Names>>
      : OneEditAway<Word, Names>
    : SameStart<Word, Names>;

/** A name that is still being typed needs no search, which keeps the editor quick. */
type Nearest<Word extends string, Names, Begun = Extract<Names, `${Word}${string}`>> = [Begun] extends [never]
  ? NearestInSpelling<Word, Names>
  : Begun;

/** A sentence that offers the name nearest to a misspelt one, if any is near. */
export type Suggestion<Word extends string, Names, Near = Shortest<Nearest<Word, Names>>> = [Near] extends [never]
  ? ''
  : ` Did you mean '${OneOf<Near> & string}'?`;
