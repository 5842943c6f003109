import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { DURATION } from './translations/computing';
import { TOO_LONG } from './translations/hints';

/** Only the last number may have a fraction. */
const NUMBER = String.raw`\d+(?:[.,]\d+(?=[A-Z]$))?`;
const optional = (units: string) => [...units].map((unit) => `(?:${NUMBER}${unit})?`).join('');
const SHAPE = new RegExp(`^P(?:${NUMBER}W|(?!$)${optional('YMD')}(?:T(?!$)${optional('HMS')})?)$`);

/** A duration of ISO 8601, such as `P1DT2H` or `P2W`. */
export class Duration extends FormatRule {
  static override readonly english: English = {
    duration: ':attribute must be an ISO 8601 duration, such as P1DT2H',
    ...FORMAT_ENGLISH,
    'hint.duration_time': ':attribute must have a T before hours, minutes and seconds, as in PT2H',
  };
  static override readonly translations: Translations = { ...DURATION, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'duration' });
  }

  override declaredCheck(): DeclaredCheck {
    // The exact pattern looks ahead, which many readers of JSON Schema cannot do.
    return { type: 'string', pattern: /^P[\d.,YMWDTHS]+$/, contextFree: true };
  }

  protected readText(text: string): Reading {
    if (SHAPE.test(text)) return text;
    return { hint: /^P[\dYMD.,]*\d[HS][\dMS.,]*$/.test(text) ? 'duration_time' : undefined };
  }
}
