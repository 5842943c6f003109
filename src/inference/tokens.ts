// The rules of a field become a union of tokens. Those that say nothing about its type leave none, so that fields
// with different rules share one union, whose type the compiler then works out once.
//
// A plain token is a word, such as 'required' or 'number'. The others are the objects below.

/** Rules that only run time knows; they could exclude the field, or cast it. */
export type Opaque = 'opaque';

/** The field has rules of its own, rather than only fields below it. */
export type Declared = 'declared';

/** A token that carries a type, or further tokens. */
export interface Carrying<Kind = string, Payload = unknown> {
  is: Kind;
  of: Payload;
}

/** A field below this one, by its key as it was written. */
export interface Child<Key = string, Tokens = unknown> extends Carrying<'child', Tokens> {
  key: Key;
}

/** The words of some tokens, and the kinds of the others. */
export type KindsOf<Tokens> = Tokens extends Carrying ? Tokens['is'] : Tokens;

/** What the tokens of one kind carry. */
export type PayloadOf<Tokens, Kind> = Tokens extends Carrying<Kind> ? Tokens['of'] : never;

/** The tokens of every branch of a `when`, a `variant` or an `anyOf`, each of which is in a list of one. */
export type InBranches<Branches> = Branches extends [infer Tokens] ? Tokens : never;

/** The kinds of token that carry branches. */
export type Branching = 'when' | 'variant' | 'anyOf';

type TextRule =
  | 'active_url'
  | 'alpha'
  | 'alpha_dash'
  | 'alpha_num'
  | 'ascii'
  | 'base64'
  | 'doesnt_end_with'
  | 'doesnt_start_with'
  | 'email'
  | 'ends_with'
  | 'hex_color'
  | 'ip'
  | 'ipv4'
  | 'ipv6'
  | 'json'
  | 'lowercase'
  | 'mac_address'
  | 'not_regex'
  | 'password'
  | 'printable'
  | 'regex'
  | 'starts_with'
  | 'timezone'
  | 'ulid'
  | 'uppercase'
  | 'url'
  | 'uuid';

/** The tokens of the built-in rules, by the name that their class states. */
export interface Words
  extends
    Record<TextRule, 'text'>,
    Record<'after' | 'after_or_equal' | 'before' | 'before_or_equal' | 'date' | 'date_equals', 'date'>,
    Record<'digits' | 'digits_between' | 'max_digits' | 'min_digits' | 'multiple_of', 'digits'>,
    Record<'dimensions' | 'extensions' | 'file' | 'image' | 'mimes' | 'mimetypes', 'file'>,
    Record<'decimal' | 'integer' | 'numeric', 'number'>,
    Record<'all_exist' | 'contains' | 'doesnt_contain' | 'unique_items', 'list'>,
    Record<'array_keys' | 'in_array_keys' | 'required_array_keys', 'keys'>,
    Record<'exclude_if' | 'exclude_unless' | 'exclude_with' | 'exclude_without', 'excludable'>,
    Record<'to_lower' | 'to_upper', 'recased'> {
  accepted: 'required' | 'boolean' | 'true';
  array: 'array' | 'items';
  bigint: 'bigint';
  boolean: 'boolean';
  collection: 'collection' | 'items';
  date_format: 'text';
  declined: 'required' | 'boolean' | 'false';
  default: 'default';
  exclude: 'excludable' | 'excluded';
  filled: 'filled';
  list: 'list' | 'items';
  null: 'null';
  nullable: 'nullable';
  number: 'number' | 'strict';
  object: 'object';
  parse_json: 'parsed';
  present: 'present';
  required: 'required';
  sometimes: 'sometimes';
  split: 'list' | 'items' | 'parsed';
  string: 'string';
  to_date: 'to_date';
  to_iso: 'to_iso';
}

/** The tokens of a built-in rule whose arguments do not matter. */
export type WordsOf<Name> = Name extends keyof Words ? Words[Name] : never;
