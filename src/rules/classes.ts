export { In, NotIn } from './compare/choices';
export { Enum } from './compare/Enum';
export { Confirmed, Different, Same } from './compare/equality';
export { AllExist, EntitiesExist, EntityExists, Exists, Unique, UniqueEntity } from './database/database';
export { DateFormat, DateRule } from './dates/dates';
export { After, AfterOrEqual, Before, BeforeOrEqual, DateEquals } from './dates/order';
export { ToDate } from './dates/ToDate';
export { ToIso } from './dates/ToIso';
export { Dimensions } from './files/Dimensions';
export { Extensions, FileRule, ImageRule, Mimes, Mimetypes } from './files/files';
export { Email } from './syntax/Email';
export { Timezone } from './syntax/Timezone';
export { Ip, Ipv4, Ipv6, MacAddress } from './syntax/addresses';
export { Base64, Json } from './syntax/encoded';
export { HexColor, Ulid, Uuid } from './syntax/identifiers';
export { ActiveUrl, Url } from './syntax/url';
export { All } from './lists/All';
export { Contains, DoesntContain } from './lists/contains';
export { Distinct, InArray, UniqueItems } from './lists/duplicates';
export { ArrayKeys, InArrayKeys, RequiredArrayKeys } from './lists/keys';
export { Localized } from './localized/Localized';
export { Bail, Nullable, Optional, Sometimes, Untrimmed } from './modifiers';
export { Default } from './prepare/Default';
export { ParseJson, Split } from './prepare/parsers';
export { Normalize, Squish, ToLower, ToUpper, Trim } from './prepare/text';
export { Decimal, MultipleOf } from './numbers/decimals';
export { Digits, DigitsBetween, MaxDigits, MinDigits } from './numbers/digits';
export { Accepted, AcceptedIf, Declined, DeclinedIf } from './presence/answers';
export { Exclude, ExcludeIf, ExcludeUnless, ExcludeWith, ExcludeWithout } from './presence/exclude';
export { Missing, MissingIf, MissingUnless, MissingWith, MissingWithAll } from './presence/missing';
export { Present, PresentIf, PresentUnless, PresentWith, PresentWithAll } from './presence/present';
export {
  Prohibited,
  ProhibitedIf,
  ProhibitedIfAccepted,
  ProhibitedIfDeclined,
  ProhibitedUnless,
  Prohibits,
} from './presence/prohibited';
export {
  Filled,
  Required,
  RequiredIf,
  RequiredIfAccepted,
  RequiredIfDeclined,
  RequiredUnless,
  RequiredWith,
  RequiredWithAll,
  RequiredWithout,
  RequiredWithoutAll,
} from './presence/required';
export { Skipped } from './Skipped';
export { Between, Length, Max, Min, Size } from './size/bounds';
export { Gt, Gte, Lt, Lte } from './size/comparisons';
export { Graphemes } from './size/Graphemes';
export { Printable } from './text/Printable';
export { Encoding } from './text/Encoding';
export { Password } from './text/Password';
export { DoesntEndWith, DoesntStartWith, EndsWith, StartsWith } from './text/affixes';
export { Alpha, AlphaDash, AlphaNum, Ascii, Lowercase, Uppercase } from './text/characters';
export { NotRegex, Regex, RegexExclude } from './text/regex';
export { BigIntRule } from './types/BigIntRule';
export { BooleanRule } from './types/boolean';
export { ArrayRule, Collection, List, ObjectRule } from './types/containers';
export { Double, Float, Integer, NumberRule, Numeric } from './types/numbers';
export { NullRule, StringRule } from './types/scalars';
