/** Whether a field has any of the rules named. */
export type Has<Tokens, Names> = [Extract<Tokens, Names>] extends [never] ? false : true;

type TextRule =
  | 'active_url'
  | 'alpha'
  | 'alpha_dash'
  | 'alpha_num'
  | 'ascii'
  | 'base64'
  | 'date_format'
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
  | 'regex'
  | 'regex_exclude'
  | 'starts_with'
  | 'string'
  | 'timezone'
  | 'ulid'
  | 'uppercase'
  | 'url'
  | 'uuid';
type NumberRule = 'decimal' | 'double' | 'float' | 'integer' | 'number' | 'numeric';
type DateRule = 'after' | 'after_or_equal' | 'before' | 'before_or_equal' | 'date' | 'date_equals';
type DigitRule = 'digits' | 'digits_between' | 'max_digits' | 'min_digits' | 'multiple_of';
type FileRule = 'dimensions' | 'extensions' | 'file' | 'image' | 'mimes' | 'mimetypes';

/** Which side of validation a type describes, and what a file is there. */
export interface Side {
  readonly input: boolean;
  readonly file: unknown;
}

type Choices<Tokens> = Tokens extends { in: infer Texts } ? Texts : never;
type AsNumber<Text> = string extends Text ? number : Text extends `${infer Value extends number}` ? Value : never;
type TextChoices<Tokens> = [Choices<Tokens>] extends [never] ? string : Choices<Tokens>;
type NumberChoices<Tokens> = [Choices<Tokens>] extends [never] ? number : ExactNumber<Choices<Tokens>>;
type ExactNumber<Text> = Text extends `${AsNumber<Text>}` ? AsNumber<Text> : number;

/** What `in` lets through where nothing else says the type. */
export type AnyChoice<Tokens> = [Choices<Tokens>] extends [never]
  ? unknown
  : Choices<Tokens> | AsNumber<Choices<Tokens>>;

type Posted<On extends Side, Also> = On['input'] extends true ? Also : never;

/** The type of a field that holds one value, in the order in which the casts take effect. */
export type Scalar<Tokens, On extends Side> = [
  Has<Tokens, { enum: unknown }>,
  Has<Tokens, 'accepted' | 'declined' | 'boolean'>,
] extends [true, false]
  ? Extract<Tokens, { enum: unknown }>['enum'] | Posted<On, string>
  : Has<Tokens, 'accepted' | 'declined' | 'boolean'> extends true
    ? | (Has<Tokens, 'accepted'> extends true ? true : Has<Tokens, 'declined'> extends true ? false : boolean)
      | Posted<On, boolean | number | string>
    : Has<Tokens, 'string'> extends true
      ? TextChoices<Tokens>
      : Has<Tokens, NumberRule> extends true
        ? NumberChoices<Tokens> | Posted<On, string>
        : Has<Tokens, TextRule> extends true
          ? TextChoices<Tokens>
          : Has<Tokens, FileRule> extends true
            ? On['file']
            : Has<Tokens, 'null'> extends true
              ? null
              : Has<Tokens, { in: unknown }> extends true
                ? AnyChoice<Tokens>
                : Has<Tokens, DateRule> extends true
                  ? string | Date
                  : Has<Tokens, DigitRule> extends true
                    ? string | number
                    : unknown;
