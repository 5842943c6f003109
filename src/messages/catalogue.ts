import type { ViolationParams } from './Violation';

/** What a message function is told. */
export interface MessageDetails {
  /** The alias of the field, else its path. */
  readonly label: string;
  /** The arguments of the rule that failed. */
  readonly params: ViolationParams;
}

/** A message with placeholders, or a function that gives the finished one. */
export type Message = string | ((details: MessageDetails) => string);

/** Messages by key, flat (`'min.string'`) or nested (`min: { string }`). */
export interface Catalogue {
  // An empty list is what PHP makes of an empty section when it exports JSON.
  readonly [key: string]: Message | Catalogue | readonly never[] | undefined;
}

type SizeRule = 'between' | 'gt' | 'gte' | 'lt' | 'lte' | 'max' | 'min' | 'size';

/** The keys that a complete catalogue must have; the list never grows, so that one which compiles always will. */
export type MessageKey =
  | `${SizeRule}.${'array' | 'file' | 'numeric' | 'string'}`
  | `hint.${'ambiguous_date' | 'boolean' | 'decimal_comma' | 'empty_file' | 'extra_keys' | 'integer_comma' | 'keyed' | 'list' | 'lookup_condition' | 'object' | 'text_number' | 'unsafe_number' | 'upload_path' | 'url_scheme'}`
  | 'accepted'
  | 'accepted_if'
  | 'active_url'
  | 'after'
  | 'after_or_equal'
  | 'all'
  | 'all_exist'
  | 'alpha'
  | 'alpha_dash'
  | 'alpha_num'
  | 'any_of'
  | 'array'
  | 'array_keys'
  | 'ascii'
  | 'base64'
  | 'before'
  | 'before_or_equal'
  | 'boolean'
  | 'confirmed'
  | 'container'
  | 'contains'
  | 'date'
  | 'date_equals'
  | 'date_format'
  | 'decimal'
  | 'declined'
  | 'declined_if'
  | 'different'
  | 'digits'
  | 'digits_between'
  | 'dimensions'
  | 'distinct'
  | 'doesnt_contain'
  | 'doesnt_end_with'
  | 'doesnt_start_with'
  | 'email'
  | 'encoding'
  | 'ends_with'
  | 'enum'
  | 'exists'
  | 'extensions'
  | 'file'
  | 'filled'
  | 'hex_color'
  | 'image'
  | 'in'
  | 'in_array'
  | 'in_array_keys'
  | 'integer'
  | 'invalid'
  | 'ip'
  | 'ipv4'
  | 'ipv6'
  | 'json'
  | 'list'
  | 'lowercase'
  | 'mac_address'
  | 'max_digits'
  | 'mimes'
  | 'mimetypes'
  | 'min_digits'
  | 'missing'
  | 'missing_if'
  | 'missing_unless'
  | 'missing_with'
  | 'missing_with_all'
  | 'multiple_of'
  | 'not_in'
  | 'not_regex'
  | 'null'
  | 'number'
  | 'numeric'
  | 'object'
  | 'only_digits'
  | 'password.letters'
  | 'password.mixed'
  | 'password.numbers'
  | 'password.symbols'
  | 'present'
  | 'present_if'
  | 'present_unless'
  | 'present_with'
  | 'present_with_all'
  | 'prohibited'
  | 'prohibited_if'
  | 'prohibited_if_accepted'
  | 'prohibited_if_declined'
  | 'prohibited_unless'
  | 'prohibits'
  | 'regex'
  | 'required'
  | 'required_array_keys'
  | 'required_if'
  | 'required_if_accepted'
  | 'required_if_declined'
  | 'required_unless'
  | 'required_with'
  | 'required_with_all'
  | 'required_without'
  | 'required_without_all'
  | 'same'
  | 'starts_with'
  | 'string'
  | 'timezone'
  | 'ulid'
  | 'unique'
  | 'unique_items'
  | 'unknown_key'
  | 'uppercase'
  | 'url'
  | 'uuid'
  | 'form_conflict'
  | 'limit.depth'
  | 'limit.errors'
  | 'limit.form_fields'
  | 'attributes.$';

/** A catalogue with every `MessageKey`; any further key that it lacks falls back to English. */
export type CompleteCatalogue = Readonly<Record<MessageKey, string> & Record<string, string>>;
