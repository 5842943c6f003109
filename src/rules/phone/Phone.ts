import {
  getCountries,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/max';
import type { DeclaredCheck, English, Failure, FieldContext, FieldOutline, Translations } from '../../authoring';
import { CodeArgument, NEEDS_CODE_ENGLISH } from '../formats/CodeArgument';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from '../formats/FormatRule';
import { NEEDS_CODE, TOO_LONG, TOO_SHORT } from '../formats/translations/hints';
import { compact } from '../formats/typedText';
import { PHONE } from './translations';

const EXTENSION = /^\+?\d{5,}[,;]*(?:EXT(?:ENSION)?[=:]?|X|#|[,;])\d+#?$/;
const LENGTH_HINTS: Partial<Record<string, string>> = { TOO_SHORT: 'too_short', TOO_LONG: 'too_long' };

let knownRegions: ReadonlySet<string> | undefined;

const isOption = (argument: unknown, option: string) => String(argument).trim().toLowerCase() === option;

/** North America has no separate numbers for mobile phones, so there any subscriber's number may be one. */
const isMobile = (number: PhoneNumber) => number.getType()?.endsWith('MOBILE') === true;

/** Regions that share a calling code may share numbers too, and the parser names only one of them. */
function belongsTo(number: PhoneNumber, region: CountryCode): boolean {
  if (number.country === region) return true;
  const asLocal = parsePhoneNumberFromString(number.nationalNumber, region);
  if (asLocal?.number !== number.number) return false;
  asLocal.country = region;
  return asLocal.isValid();
}

/** Says so when a number is too short, or too long, wherever it is dialled. */
function explainLength(dialled: string, regions: readonly (CountryCode | undefined)[]): Failure {
  const [fault, ...others] = regions.map((region) => validatePhoneNumberLength(dialled, region));
  return { hint: fault && others.every((other) => other === fault) ? LENGTH_HINTS[fault] : undefined };
}

/**
 * A phone number; the output is E.164, such as `+4930123456`. Without regions it must be international.
 * Each argument is a region such as `DE`, a field that holds one, `INTERNATIONAL` or `mobile`.
 */
export class Phone extends NormalizingRule {
  static override readonly english: English = {
    phone: ':attribute must be a valid phone number',
    ...FORMAT_ENGLISH,
    ...NEEDS_CODE_ENGLISH,
    'hint.too_short': ':attribute is too short',
    'hint.phone_extension': ':attribute must be written without an extension',
    'hint.phone_international': ':attribute must start with + and the country code',
    'hint.phone_mobile': ':attribute must be a mobile number',
    'hint.phone_region': ':attribute must be a phone number from :regions',
  };
  static override readonly translations: Translations = { ...PHONE, ...NEEDS_CODE, ...TOO_LONG, ...TOO_SHORT };
  readonly #regions: readonly CodeArgument[];
  readonly #takesAnyRegion: boolean;
  readonly #wantsMobile: boolean;

  constructor(...regionsAndOptions: string[]) {
    // This is also the first use of the optional peer, so a missing one is noticed when the rules are set.
    const known = (knownRegions ??= new Set(getCountries()));
    const regions = regionsAndOptions.filter((one) => !isOption(one, 'international') && !isOption(one, 'mobile'));
    const international = regions.length === 0 || regionsAndOptions.some((one) => isOption(one, 'international'));
    const mobile = regionsAndOptions.some((one) => isOption(one, 'mobile'));
    super({ code: 'phone', params: { regions, international, mobile } });
    this.#regions = regions.map((one) => new CodeArgument(one, (code) => known.has(code), 'a region such as DE or GB'));
    this.#takesAnyRegion = international;
    this.#wantsMobile = mobile;
  }

  override verify(outline: FieldOutline): void {
    for (const region of this.#regions) region.verify(outline);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', format: 'tel', pattern: /^\+[1-9]\d{1,18}$/, prepares: 'other' };
  }

  protected readText(text: string, context: FieldContext): Reading {
    const dialled = compact(text.replace(/[()./\uff08\uff09]/g, ''));
    // E.164 has no place for an extension, and dropping it would lose part of the number.
    if (!/^\+?\d+$/.test(dialled)) return { hint: EXTENSION.test(dialled) ? 'phone_extension' : undefined };

    const regions = this.#regions.flatMap((region) => region.codeIn(context) ?? []) as CountryCode[];
    const isInternational = dialled.startsWith('+');
    if (regions.length === 0 && !this.#takesAnyRegion) return this.#regions[0]!.missingIn(context);
    if (regions.length === 0 && !isInternational) return { hint: 'phone_international' };

    const dialledFrom = isInternational ? [undefined] : regions;
    const valid = dialledFrom
      .map((region) => parsePhoneNumberFromString(dialled, region))
      .filter((number): number is PhoneNumber => number?.isValid() === true);
    if (valid.length === 0) return explainLength(dialled, dialledFrom);

    const allowed = valid.filter((number) => this.#takesAnyRegion || regions.some((one) => belongsTo(number, one)));
    if (allowed.length === 0) return { hint: 'phone_region', words: { regions: regions.join(' / ') } };
    return allowed.find((number) => !this.#wantsMobile || isMobile(number))?.number ?? { hint: 'phone_mobile' };
  }
}
