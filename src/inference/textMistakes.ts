import type { Needed } from './kernel';
import type {
  BuiltIn,
  EntryOf,
  Expanded,
  GotOthers,
  HadOthers,
  KnownNames,
  Meaning,
  NameOf,
  OnlyListed,
  TableOf,
  TooDeep,
} from './names';
import type { ArgumentList, ArgumentsOf, IsWhole, Joined, OpenQuote } from './ruleStrings';
import type { OneEditAway, Suggestion } from './spelling';
import type { Cached, IsLiteral, Replace, Trim } from './tools';

/** A field that a rule names; only the rules around it can say whether that is a mistake. */
export interface FieldReference<Rule = string, Path = string> {
  rule: Rule;
  path: Path;
}

/** The rules that take a field and then values. */
type Comparing = `${string}_${'if' | 'unless'}`;
/** The rules whose arguments are all fields. */
type Naming =
  | `${string}_${'with' | 'with_all' | 'without' | 'without_all' | 'if_accepted' | 'if_declined'}`
  | 'same'
  | 'different'
  | 'prohibits'
  | 'in_array';

/** Their constructors take a list, so their types do not say that it needs an item. */
type Listing =
  | Naming
  | `${string}array_keys`
  | 'contains'
  | 'date_format'
  | 'dimensions'
  | 'doesnt_contain'
  | 'extensions'
  | 'in'
  | 'mimes'
  | 'mimetypes'
  | 'not_in';

type Affix = 'starts_with' | 'ends_with' | 'doesnt_start_with' | 'doesnt_end_with';

type ParametersOf<Name extends keyof BuiltIn> = BuiltIn[Name] extends new (...all: infer Given) => unknown
  ? Given
  : unknown[];

type NeedsOf<Name extends keyof BuiltIn> = Name extends 'exists'
  ? []
  : Name extends Comparing
    ? [0, 0]
    : Name extends Listing
      ? [0]
      : Needed<ParametersOf<Name>>;

type TooFew<Name extends string, Arguments, Needs> = Needs extends []
  ? never
  : Needs extends [0]
    ? Arguments extends undefined | ''
      ? `The rule '${Name}' needs an argument after a colon.`
      : never
    : HasAsMany<Arguments, Needs> extends true
      ? never
      : Name extends Comparing & keyof BuiltIn
        ? `The rule '${Name}' needs a field and a value, as in '${Name}:field,value'.`
        : `The rule '${Name}' needs ${(Needs & unknown[])['length']} arguments, with commas between them.`;

type HasAsMany<Arguments, Needs> = Arguments extends undefined | ''
  ? false
  : IsLiteral<Arguments> extends false
    ? true
    : keyof Needs extends keyof ArgumentList<Arguments>
      ? true
      : false;

type ReferenceTo<Name, Path> = Path extends string
  ? IsLiteral<Path> extends true
    ? FieldReference<Name, Trim<Path>>
    : never
  : never;

type HasOpenQuote<Arguments> = Arguments extends `${string}"${string}`
  ? [IsLiteral<Arguments>, OpenQuote] extends [true, ArgumentsOf<Arguments>]
    ? true
    : false
  : false;

type InArguments<Name extends keyof BuiltIn, Arguments, Names, Depth extends string> = Name extends 'all'
  ? InPiece<Arguments, Names, Depth>
  : Name extends 'regex' | 'not_regex' | 'regex_exclude' | Affix
    ? never
    : ParametersOf<Name> extends []
      ? `The rule '${Name}' takes no arguments.`
      : HasOpenQuote<Arguments> extends true
        ? `A double quote after '${Name}' is never closed.`
        : Name extends Naming
          ? ReferenceTo<Name, ArgumentsOf<Arguments>>
          : Name extends Comparing
            ? ReferenceTo<Name, ArgumentList<Arguments>[0]>
            : never;

type NeedsImport<
  Name extends string,
  What extends string,
  Entry extends string,
  Option extends string,
> = `The rule '${Name}' needs an import. Write import { ${What} } from 'rulebag/${Entry}', and pass the option { names: ${Option} }.`;

/** Listed here, so that the main entry's declarations do not load those of `rulebag/formats`. */
type FormatName =
  | 'bic'
  | 'cidr'
  | 'country'
  | 'credit_card'
  | 'currency'
  | 'duration'
  | 'ean'
  | 'hostname'
  | 'iban'
  | 'isbn'
  | 'jwt'
  | 'language'
  | 'latitude'
  | 'longitude'
  | 'money'
  | 'postal_code'
  | 'semver'
  | 'slug'
  | 'vat';

type NoSuchRule<Name extends string, Names> = Name extends keyof BuiltIn
  ? `The rule '${Name}' is not in the option 'names'. Add its class there.`
  : Name extends 'phone'
    ? NeedsImport<Name, 'Phone', 'phone', '{ phone: Phone }'>
    : Name extends FormatName | Replace<FormatName, '_', ''>
      ? NeedsImport<Name, 'formats', 'formats', 'formats'>
      : `There is no rule '${Name}'.${Suggestion<Name, KnownNames<Names>>}`;

/** Whether a built-in name may be used. */
type IsAvailable<Name, Names> = OnlyListed extends keyof TableOf<Names>
  ? Name extends keyof TableOf<Names>
    ? true
    : false
  : true;

/** A kernel without a chain may have been given names by statements, so only a misspelt built-in name is refused. */
type Unknown<Name extends string, Names> = Name extends ''
  ? never
  : IsLiteral<Name> extends false
    ? never
    : [Extract<keyof TableOf<Names>, HadOthers | GotOthers>] extends [never]
      ? [Names] extends [[]]
        ? [OneEditAway<Name, keyof BuiltIn>] extends [never]
          ? never
          : NoSuchRule<Name, Names>
        : NoSuchRule<Name, Names>
      : never;

type InRule<Name, Arguments, Names, Depth extends string, Entry = EntryOf<Name, Names>> = Entry extends undefined
  ? Name extends keyof BuiltIn
    ? IsAvailable<Name, Names> extends true
      ? | TooFew<Name, Arguments, NeedsOf<Name>>
        | (Arguments extends undefined | '' ? never : InArguments<Name, Arguments, Names, Depth>)
      : Unknown<Name, Names>
    : Unknown<Name & string, Names>
  : Entry extends Meaning
    ? TooFew<Name & string, Arguments, Entry['needs']>
    : Depth extends TooDeep
      ? never
      : InPipes<Expanded<Entry & string, Arguments>, Names, `${Depth}.`>;

type InPiece<Piece, Names, Depth extends string> = Piece extends `${infer Name}:${infer Arguments}`
  ? InRule<NameOf<Name, Names>, Arguments, Names, Depth>
  : string extends Piece
    ? never
    : InRule<NameOf<Piece, Names>, undefined, Names, Depth>;

type InPipes<Text, Names, Depth extends string = '', Found = never> = Text extends `${infer One}|${infer Rest}`
  ? IsWhole<One, Names> extends true
    ? InPipes<Rest, Names, Depth, Found | InPiece<One, Names, Depth>>
    : Joined<One, Rest, Names> extends [infer Whole, infer Later]
      ? InPipes<Later, Names, Depth, Found | InPiece<Whole, Names, Depth>>
      : never
  : Found | InPiece<Text, Names, Depth>;

type EnoughFor<Needs> = Needs extends [] | [0] ? string : Needs extends [0, 0] ? `${string},${string}` : never;

type EnoughAfter<Name, Names> = Name extends 'all' | Naming | Comparing | keyof TableOf<Names>
  ? never
  : Name extends keyof BuiltIn
    ? EnoughFor<NeedsOf<Name>>
    : never;

/** Arguments that are enough for the last of some rules, if it asks no more of them. */
type Enough<Text, Names> = Text extends `${string}|${infer Rest}`
  ? Enough<Rest, Names>
  : EnoughAfter<NameOf<Text, Names>, Names>;

/** A pipe string with the same mistakes; `string|max:80` and `string|max:9` are then read once. */
type WithDummyArguments<Text, Names> = Text extends `${infer Rules}:${infer Arguments}`
  ? Arguments extends '' | `${string}${'|' | '"'}${string}`
    ? Text
    : Arguments extends Enough<Rules, Names>
      ? `${Rules}:0,0`
      : Text
  : Text;

/** A sentence for each mistake in a pipe string, and a `FieldReference` for each field that it names. */
export type InText<Text, Names> = Cached<InPipes<WithDummyArguments<Text, Names>, Names>>;
