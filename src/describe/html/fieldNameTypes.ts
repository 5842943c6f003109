import type { CompanionKey, Unescaped } from '../../inference/paths';
import type { SetTokens } from '../../inference/readRules';
import type { Branching, Carrying, Child, InBranches } from '../../inference/tokens';
import type { AnyText } from '../../inference/tools';

/** The keys of the fields that some tokens name, each with what follows it; a wildcard is offered as row 0. */
type NamesIn<Tokens, Before extends string> =
  Tokens extends Child<infer Key extends string, infer Below>
    ? Named<Before, CompanionKey<Key, Below>> | WithNamesBelow<Named<Before, Key extends '*' ? '0' : Key>, Below>
    : Tokens extends Carrying<Branching, infer Branches>
      ? NamesIn<InBranches<Branches>, Before>
      : never;

type Named<Before extends string, Key> = Before extends ''
  ? Unescaped<Key> & string
  : `${Before}[${Unescaped<Key> & string}]`;

type WithNamesBelow<Name extends string, Below> = Name | NamesIn<Below, Name>;

/** The input names that the editor offers for some rules. Any text is taken, since a row's key is known only at run time. */
export type FieldName<Rules> = AnyText | NamesIn<SetTokens<Rules>, ''>;
