import {
  PrepareRule,
  Unreadable,
  type DeclaredCheck,
  type English,
  type FieldContext,
  type FieldOutline,
  type FieldTraits,
  type ViolationParams,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { readIsoDay } from '../../support/days';
import { MOST_DIGITS } from '../../support/scalars';
import { isBlank } from '../../support/values';
import { parseDate } from '../dates/parseDate';
import { LONGEST_DATE } from '../dates/readers';
import { toIsoText } from '../dates/ToIso';
import { inputTagOf, writeDay } from '../dates/writeDate';
import { localizedKind } from './localizedKind';
import { normalize } from './normalize';
import { dayReadings, isGregorian } from './readDate';
import { asInteger, numberReading, numberStyleOf, splitAmount } from './readNumber';

/** Room for the longest number with its separators, in digits that take two code units each. */
const LONGEST_NUMBER = 3 * MOST_DIGITS;

const STARTS_AS_ISO = /^\d{4}-\d\d-\d\d(?!\d)/;

const unreadable = (reason: string, params?: ViolationParams) =>
  new Unreadable({ variant: reason, params: { reason, ...params } });

/** Text without a digit is left to the field's own rule, whose message then says what is wanted. */
const hasDigit = (text: string) => /\d/.test(text);

function ambiguousNumber([one, other]: readonly [string, string]): Unreadable {
  const [whole, fraction] = one.includes('.') ? [other, one] : [one, other];
  // A number that starts with 0 has no groups of thousands, so 01.234 can only be a fraction.
  return unreadable('ambiguous_number', { whole, fraction: fraction.replace(/\d/, '0$&') });
}

function readNumber(written: string, tag: string | undefined, traits: FieldTraits): string | Unreadable {
  const style = numberStyleOf(tag);
  const kind = traits.readsTextAs === 'integer' ? 'integer' : 'number';
  if (written.length <= LONGEST_NUMBER) {
    // Most text is a number as it stands, and need not be normalized.
    const direct = numberReading(written, style);
    if (typeof direct === 'string') return kind === 'integer' ? asInteger(direct) : direct;

    const keepsText = traits.types.string === true;
    const [before, text, after] = keepsText ? splitAmount(written, tag) : ['', normalize(written, tag), ''];
    const reading = numberReading(text, style);
    if (typeof reading === 'string') return before + (kind === 'integer' ? asInteger(reading) : reading) + after;
    if (reading) return ambiguousNumber(reading);
    // A field that keeps text gives the plain spelling as its output, which must pass again.
    if (!hasDigit(text) || (keepsText && /^-?\d+\.\d+$/.test(written))) return written;
  }
  return unreadable(kind, { example: style.examples[kind] });
}

/** A date such as `24-Dec-26` with a year of four digits. */
const withCentury = (text: string) => text.replace(/(?<=[a-z].*\D)\d\d$/i, '20$&');

function readDate(written: string, tag: string | undefined, timeZone: string): string | Unreadable {
  if (!Number.isNaN(readIsoDay(written))) return written;
  const isDate = (text: string) => !Number.isNaN(parseDate(text, 'UTC'));
  // Text that looks like ISO is never read in another way, though Kyrgyz writes YYYY-DD-MM.
  const isIso = STARTS_AS_ISO.test(written);
  if (isIso && isDate(written)) return written;
  let reason = 'date';
  if (written.length <= LONGEST_DATE && isGregorian(tag)) {
    const text = normalize(written, tag);
    if (!hasDigit(text)) return written;
    const [, dayText = text, time] = (text.includes(':') && /^(.*\d.*?),? (\d\d?:\d\d.*)$/.exec(text)) || [];
    const days = isIso ? [] : dayReadings(dayText, tag, 4);
    if (days.length === 1 && time === undefined) return days[0]!;
    const plain = days.length === 1 ? `${days[0]} ${time}` : text;
    if (days.length > 1) reason = 'ambiguous_date';
    else if (isDate(plain)) return toIsoText(plain, timeZone);
    else if (dayReadings(dayText, tag, 2).length > 0 || isDate(withCentury(dayText))) reason = 'short_year';
  }
  return isBlank(written) ? written : unreadable(reason, { example: writeDay('2030-12-31', tag) });
}

function read(text: string, { traits, options }: FieldContext): string | Unreadable {
  const tag = inputTagOf(traits, options);
  if (localizedKind(traits) !== 'date') return readNumber(text, tag, traits);
  return traits.dateFormats ? text : readDate(text, tag, options.timeZone);
}

function tagArgument(given: string): string {
  try {
    const [tag] = Intl.NumberFormat.supportedLocalesOf(given.trim());
    if (tag !== undefined) return tag;
  } catch {
    // A malformed tag gets the same advice as an unknown one.
  }
  return refuse(`"${given}" is no language tag that this runtime knows. Write one such as de or en-US.`);
}

/** The field's number and date rules read text as people write it: in the language `tag`, else in `inputLocale`. */
export class Localized extends PrepareRule<'localized'> {
  static override readonly english: English = {
    'localized.number': ':attribute must be a number written like :example',
    'localized.integer': ':attribute must be an integer written like :example',
    'localized.date': ':attribute must be a valid date written like :example',
    'localized.ambiguous_number':
      ':attribute is ambiguous; write :whole for thousands, or :fraction with a leading zero for decimals',
    'localized.ambiguous_date': ':attribute is ambiguous between day and month; write it like :example',
    'localized.short_year': ':attribute must have a year of four digits, like :example',
  };

  constructor(tag?: string) {
    super({ code: 'localized', traits: { localized: tag === undefined ? true : tagArgument(tag) } });
  }

  override verify({ traits }: FieldOutline): void {
    if (localizedKind(traits) === undefined)
      refuse('it needs a rule beside it that reads numbers or dates from text, such as numeric, integer or date.');
  }

  prepare(value: unknown, context: FieldContext): unknown {
    if (typeof value !== 'string') return value;
    const { sent } = context;
    // A default is in the plain spelling, and so is text that was read before. In German, reading 1.234 again gives 1234.
    const isPlain =
      value !== sent &&
      (sent === undefined || isBlank(sent) || (typeof sent === 'string' && read(sent, context) === value));
    return isPlain ? value : read(value, context);
  }

  override declaredCheck(): DeclaredCheck {
    return { contextFree: true };
  }
}

/** Whether a violation says that text has two readings, which a language tag would settle. */
export function isAmbiguous({ code, params }: { readonly code: string; readonly params: ViolationParams }): boolean {
  return code === 'localized' && (params.reason === 'ambiguous_number' || params.reason === 'ambiguous_date');
}
