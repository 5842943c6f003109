import type { NoKernel } from './names';
import type { At } from './paths';
import type { NullOf, Table } from './presence';
import type { DeclaredTokens, MapTokens } from './readRules';
import type { Collection, ComplexKind, Layout, Outline, Presence, Value, WholeMap } from './shape';
import type { Child, Declared, KindsOf } from './tokens';
import type { Cached, Bounded } from './tools';
import type { Side } from './values';

// The output of a map of fields, read from its paths. shape.ts gives the same from a token for each field, but to make
// and search those costs the compiler more. Here most work hangs on a field's rules alone, and so is done once.
//
// `Start` is the path down to one level, with its last dot, and `Paths` are the paths from there on. A key of that level
// is a parent if some of them lead through it, and a leaf if not.

type Escaped = `${string}\\${string}`;

/** The paths that are one key, as the data spells it. */
type Short<Paths> = Exclude<Paths, `${string}.${string}` | Escaped>;
type Long<Paths> = Exclude<Paths, Short<Paths>>;

type Heads<Paths> = Paths extends `${infer Head}.${string}` ? Head : never;
type After<Paths, Head extends string> = Paths extends `${Head}.${infer Rest}` ? Rest : never;

type Parents<Paths> = Heads<Long<Paths>>;

type TokensAt<Map extends Table, Path extends string> = DeclaredTokens<Map[Path], NoKernel>;

type OwnTokens<Key extends string, Map extends Table, Start extends string, Paths> = Key extends Paths
  ? TokensAt<Map, `${Start}${Key}`>
  : never;

/** Whether the rules of a parent leave the fields below it alone, unlike a branch or a schema. */
type IsPlain<Own> = [KindsOf<Own> & ComplexKind] extends [never] ? true : false;

/** Of its fields, a plain parent needs to know only whether one is always there, so all such parents share these tokens. */
type StandIn<Certain> = Certain extends '*' ? never : Child<'', 'required'>;

type Children<Path extends string, Map extends Table, Start extends string> = Path extends unknown
  ? At<Path, TokensAt<Map, `${Start}${Path}`>>
  : never;

type ParentTokens<Own, Map extends Table, Start extends string, Paths extends string> =
  IsPlain<Own> extends true
    ? Own | Child<'', never> | StandIn<Always<Map, Start, Paths>>
    : Own | Children<Paths, Map, Start>;

type LeavesWhere<Key extends string, Skipped, Map extends Table, Start extends string, Wanted> = Key extends Skipped
  ? never
  : Presence<TokensAt<Map, `${Start}${Key}`>, false> extends Wanted
    ? Key
    : never;

type ParentsWhere<Key extends string, Map extends Table, Start extends string, Paths, Wanted> = Key extends unknown
  ? Presence<
      ParentTokens<OwnTokens<Key, Map, Start, Paths>, Map, `${Start}${Key}.`, After<Long<Paths>, Key>>,
      false
    > extends Wanted
    ? Key
    : never
  : never;

type Always<Map extends Table, Start extends string, Paths extends string> =
  | LeavesWhere<Short<Paths>, Parents<Paths>, Map, Start, 'always'>
  | ParentsWhere<Parents<Paths>, Map, Start, Paths, 'always'>;

type Maybe<Map extends Table, Start extends string, Paths extends string, Certain = Always<Map, Start, Paths>> =
  | LeavesWhere<Short<Paths>, Parents<Paths> | Certain, Map, Start, 'maybe'>
  | ParentsWhere<Exclude<Parents<Paths>, Certain>, Map, Start, Paths, 'maybe'>;

type ParentValue<
  Own,
  Map extends Table,
  Start extends string,
  Paths extends string,
  On extends Side,
  Tokens = ParentTokens<Own, Map, Start, Paths>,
> =
  IsPlain<Own> extends true
    ? Level<KindsOf<Tokens>, Map, Start, Paths, On> | NullOf<Tokens, KindsOf<Tokens>, false>
    : Value<Tokens, On>;

type ParentAt<
  Key extends string,
  Map extends Table,
  Start extends string,
  Paths,
  On extends Side,
  Also = never,
> = ParentValue<OwnTokens<Key, Map, Start, Paths> | Also, Map, `${Start}${Key}.`, After<Long<Paths>, Key>, On>;

type Filled<Keys, Map extends Table, Start extends string, Paths, ParentKeys, On extends Side> = {
  [Key in keyof Keys]: Key extends ParentKeys
    ? ParentAt<Key & string, Map, Start, Paths, On>
    : Cached<Value<TokensAt<Map, `${Start}${Key & string}`>, On>>;
} & {};

type Item<Map extends Table, Start extends string, Paths, On extends Side> = [Paths] extends ['*']
  ? Value<TokensAt<Map, `${Start}*`>, On>
  : ParentAt<'*', Map, Start, Paths, On, Declared>;

/** `Has` is the kinds of token of the field that holds the level. */
type Level<
  Has,
  Map extends Table,
  Start extends string,
  Paths extends string,
  On extends Side,
  Kind = Layout<Has, Short<Paths> | Parents<Paths>>,
> = Kind extends 'fields'
  ? Filled<Outline<Always<Map, Start, Paths>, Maybe<Map, Start, Paths>>, Map, Start, Paths, Parents<Paths>, On>
  : Kind extends 'items'
    ? Collection<Has, Item<Map, Start, Paths, On>>
    : Kind;

type ByTokens<Map, On extends Side> = Bounded<WholeMap<MapTokens<Map, NoKernel>, On>, unknown>;

/** The output of a map without a kernel's names. Keys that are numbers, or that have escapes, are left to shape.ts. */
export type MapOutput<Map, On extends Side> = Map extends Table
  ? keyof Map extends infer Paths extends string
    ? Long<Paths> & Escaped extends never
      ? Level<never, Map, '', Paths, On>
      : ByTokens<Map, On>
    : ByTokens<Map, On>
  : ByTokens<Map, On>;
