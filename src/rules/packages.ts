import { BuiltInRule } from '../rule/FullRule';
import type { RuleDefinition } from '../plan/Vocabulary';
import { refuse } from '../errors/RuleDefinitionError';
import type { Rule } from '../rule/Rule';
import * as rule from './classes';

/** Each constructor checks its own arguments, whatever text it is given. */
type RuleClass = new (...parameters: never[]) => Rule;

/** Rules that take no more arguments than their constructor names. */
const WITH_FIXED_ARGUMENTS: Record<string, RuleClass> = {
  accepted: rule.Accepted,
  active_url: rule.ActiveUrl,
  after: rule.After,
  after_or_equal: rule.AfterOrEqual,
  alpha: rule.Alpha,
  alpha_dash: rule.AlphaDash,
  alpha_num: rule.AlphaNum,
  ascii: rule.Ascii,
  bail: rule.Bail,
  base64: rule.Base64,
  before: rule.Before,
  before_or_equal: rule.BeforeOrEqual,
  between: rule.Between,
  boolean: rule.BooleanRule,
  confirmed: rule.Confirmed,
  date_equals: rule.DateEquals,
  decimal: rule.Decimal,
  declined: rule.Declined,
  digits: rule.Digits,
  digits_between: rule.DigitsBetween,
  double: rule.Double,
  encoding: rule.Encoding,
  exclude: rule.Exclude,
  file: rule.FileRule,
  filled: rule.Filled,
  float: rule.Float,
  gt: rule.Gt,
  gte: rule.Gte,
  hex_color: rule.HexColor,
  image: rule.ImageRule,
  in_array: rule.InArray,
  integer: rule.Integer,
  ip: rule.Ip,
  ipv4: rule.Ipv4,
  ipv6: rule.Ipv6,
  json: rule.Json,
  length: rule.Length,
  list: rule.List,
  lowercase: rule.Lowercase,
  lt: rule.Lt,
  lte: rule.Lte,
  mac_address: rule.MacAddress,
  max: rule.Max,
  max_digits: rule.MaxDigits,
  min: rule.Min,
  min_digits: rule.MinDigits,
  missing: rule.Missing,
  multiple_of: rule.MultipleOf,
  null: rule.NullRule,
  nullable: rule.Nullable,
  number: rule.NumberRule,
  numeric: rule.Numeric,
  object: rule.ObjectRule,
  optional: rule.Optional,
  present: rule.Present,
  prohibited: rule.Prohibited,
  prohibited_if_accepted: rule.ProhibitedIfAccepted,
  prohibited_if_declined: rule.ProhibitedIfDeclined,
  required: rule.Required,
  required_if_accepted: rule.RequiredIfAccepted,
  required_if_declined: rule.RequiredIfDeclined,
  same: rule.Same,
  size: rule.Size,
  sometimes: rule.Sometimes,
  string: rule.StringRule,
  timezone: rule.Timezone,
  trim: rule.Trim,
  ulid: rule.Ulid,
  uppercase: rule.Uppercase,
  uuid: rule.Uuid,
};

/** Rules that take a list, a pattern or another rule. */
const WITH_OPEN_ARGUMENTS: Record<string, RuleClass> = {
  accepted_if: rule.AcceptedIf,
  all: rule.All,
  array: rule.ArrayRule,
  array_keys: rule.ArrayKeys,
  contains: rule.Contains,
  date: rule.DateRule,
  date_format: rule.DateFormat,
  declined_if: rule.DeclinedIf,
  default: rule.Default,
  different: rule.Different,
  dimensions: rule.Dimensions,
  distinct: rule.Distinct,
  doesnt_contain: rule.DoesntContain,
  doesnt_end_with: rule.DoesntEndWith,
  doesnt_start_with: rule.DoesntStartWith,
  email: rule.Email,
  ends_with: rule.EndsWith,
  exclude_if: rule.ExcludeIf,
  exclude_unless: rule.ExcludeUnless,
  exclude_with: rule.ExcludeWith,
  exclude_without: rule.ExcludeWithout,
  extensions: rule.Extensions,
  in: rule.In,
  in_array_keys: rule.InArrayKeys,
  mimes: rule.Mimes,
  mimetypes: rule.Mimetypes,
  missing_if: rule.MissingIf,
  missing_unless: rule.MissingUnless,
  missing_with: rule.MissingWith,
  missing_with_all: rule.MissingWithAll,
  not_in: rule.NotIn,
  not_regex: rule.NotRegex,
  present_if: rule.PresentIf,
  present_unless: rule.PresentUnless,
  present_with: rule.PresentWith,
  present_with_all: rule.PresentWithAll,
  prohibited_if: rule.ProhibitedIf,
  prohibited_unless: rule.ProhibitedUnless,
  prohibits: rule.Prohibits,
  regex: rule.Regex,
  regex_exclude: rule.RegexExclude,
  required_array_keys: rule.RequiredArrayKeys,
  required_if: rule.RequiredIf,
  required_unless: rule.RequiredUnless,
  required_with: rule.RequiredWith,
  required_with_all: rule.RequiredWithAll,
  required_without: rule.RequiredWithout,
  required_without_all: rule.RequiredWithoutAll,
  starts_with: rule.StartsWith,
  unique_items: rule.UniqueItems,
  url: rule.Url,
};

const DATABASE: Record<string, RuleClass> = {
  all_exist: rule.AllExist,
  entities: rule.EntitiesExist,
  entity: rule.EntityExists,
  unique: rule.Unique,
  unique_entity: rule.UniqueEntity,
};

/** A synonym has the constructor of the class that it extends. */
function argumentCount(ruleClass: RuleClass): number {
  const parent = Object.getPrototypeOf(ruleClass) as RuleClass;
  return ruleClass.length || (Object.is(parent, BuiltInRule) ? 0 : parent.length);
}

function refusingExtraArguments(ruleClass: RuleClass): RuleDefinition {
  return (...parameters: string[]) => {
    const most = argumentCount(ruleClass);
    if (parameters.length > most)
      refuse(most === 0 ? 'it takes no arguments.' : `it takes at most ${most} argument(s).`);
    return new ruleClass(...(parameters as never[]));
  };
}

interface RuleRegistry {
  rules(definitions: Readonly<Record<string, RuleDefinition>>): unknown;
}

const builtInRules = {
  withValidation(kernel: RuleRegistry): void {
    const fixed = Object.entries(WITH_FIXED_ARGUMENTS).map(
      ([name, one]) => [name, refusingExtraArguments(one)] as const,
    );
    kernel.rules({ ...Object.fromEntries(fixed), ...(WITH_OPEN_ARGUMENTS as Record<string, RuleDefinition>) });
  },
};

/** The database rules as a package; every kernel starts with it installed. */
export const databaseRules = {
  /** Registers `exists`, `unique`, `all_exist`, `entity`, `entities` and `unique_entity`. */
  withValidation(kernel: RuleRegistry): void {
    kernel.rules({
      ...(DATABASE as Record<string, RuleDefinition>),
      exists: (table?: string, ...rest: string[]) =>
        table === undefined ? new rule.Required() : new rule.Exists(table, ...rest),
    });
  },
};

/** What every kernel, and every use without one, starts with. */
export const STANDARD_PACKAGES = [builtInRules, databaseRules];
