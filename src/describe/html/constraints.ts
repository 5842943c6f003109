import type { Bound, DeclaredCheck } from '../../authoring/DeclaredCheck';
import { DAY } from '../../support/days';
import { instantOf, offsetAt } from '../../support/timeZones';
import type { SomeAttributes } from './attributes';
import { changesOf, checksOf, hasDefault, type Case } from './cases';
import type { Control } from './controls';
import { toHtmlPattern } from './htmlPattern';

// The attributes that make a browser refuse a value. Each is given only where the rules would refuse that value too.

/** Whether a number is a multiple of a step, but for the error of binary fractions. */
export const isMultiple = (number: number, step: number): boolean =>
  Math.abs(number / step - Math.round(number / step)) < 1e-9;

/** The nearest multiple of a step that lies within a bound. */
function nearestWithin([operator, limit]: readonly [Bound[0], number], step: number): number {
  const inward = operator.startsWith('>') ? 1 : -1;
  const count = isMultiple(limit, step)
    ? Math.round(limit / step) + (operator.endsWith('=') ? 0 : inward)
    : inward * Math.ceil((inward * limit) / step);
  // Adding 0 turns -0 into 0.
  return (Number.isInteger(step) ? count * step : Number((count * step).toPrecision(15))) + 0;
}

/** The tightest of some bounds. A browser counts its steps from `min`, so with a step both are multiples of it. */
function rangeOf(checks: readonly DeclaredCheck[], step?: number): [min: number | undefined, max: number | undefined] {
  const bounds = checks.flatMap((check) => check.bounds ?? []);
  const limitsOf = (sign: string) =>
    bounds.flatMap(([operator, limit]) => {
      if (!operator.startsWith(sign) || typeof limit !== 'number') return [];
      if (step === undefined) return limit;
      // Beyond this, the arithmetic is no longer exact.
      return Math.abs(limit) < 1e15 * Math.min(step, 1) ? nearestWithin([operator, limit], step) : [];
    });
  const [min, max] = [Math.max(...limitsOf('>')), Math.min(...limitsOf('<'))];
  return [Number.isFinite(min) ? min : undefined, Number.isFinite(max) ? max : undefined];
}

function numberConstraints(checks: readonly DeclaredCheck[]): SomeAttributes {
  const step = Math.max(0, ...checks.map((check) => Math.max(check.step ?? 0, check.type === 'integer' ? 1 : 0)));
  const [min, max] = rangeOf(checks, step || undefined);
  return { min, max, step: step || undefined };
}

function textConstraints(one: Case, checks: readonly DeclaredCheck[]): SomeAttributes {
  const { traits, node } = one.field;
  const changes = changesOf(one);
  if (changes.includes('other') || changes.includes('digits')) return {};
  const countsCharacters = !traits.numeric && !traits.isCast && !node.measurer;
  const [min, max] = rangeOf(countsCharacters ? checks.filter((check) => !check.measuresNumericText) : [], 1);
  const maxlength = max !== undefined && max >= 0 ? max : undefined;
  // A change of case can make text longer, as ß becomes SS, and can make it match.
  if (changes.includes('case')) return { maxlength };
  const pattern = checks.map((check) => check.pattern && toHtmlPattern(check.pattern)).find(Boolean);
  return { minlength: min !== undefined && min > 0 ? min : undefined, maxlength, pattern };
}

function dayConstraints({ field }: Case, checks: readonly DeclaredCheck[]): SomeAttributes {
  const { timeZone } = field.options;
  const [firstDays, lastDays]: [number[], number[]] = [[], []];
  for (const { operator, instant } of checks.flatMap((check) => check.comparisons ?? [])) {
    const limit = instant?.(field.now, timeZone) ?? NaN;
    if (Number.isNaN(limit) || operator === '!==') continue;
    // A day counts as its first moment.
    const day = Math.floor((limit + offsetAt(limit, timeZone)) / DAY) * DAY;
    const isAtStart = instantOf(day, timeZone) >= limit;
    if (!operator.startsWith('<')) firstDays.push(isAtStart && operator !== '>' ? day : day + DAY);
    if (!operator.startsWith('>')) lastDays.push(isAtStart && operator === '<' ? day - DAY : day);
  }
  const toText = (day: number) => /^\d{4}-\d\d-\d\d/.exec(new Date(day).toJSON() ?? '')?.[0];
  return { min: toText(Math.max(...firstDays)), max: toText(Math.min(...lastDays)) };
}

/** An empty text box posts blank text, but an unticked box and an untouched file input post nothing. */
function isRequired({ field, mayBeSkipped }: Case, checks: readonly DeclaredCheck[], type: ControlType): boolean {
  const { node, options } = field;
  const postsNothing = ['checkbox', 'radio', 'file', 'multiple'].includes(type) || options.blanks === 'absent';
  if (node.empty.absent.rules === 'none' || hasDefault(node) || (postsNothing && mayBeSkipped)) return false;
  // `required` on a checkbox demands a tick, where the rule `required` also takes a hidden "0".
  return checks.some(({ presence, when }) => !when && presence === (type === 'checkbox' ? 'accepted' : 'filled'));
}

type ControlType = Control['type'] | 'radio' | 'multiple';

function constraintsFor(one: Case, type: ControlType): SomeAttributes {
  if (one.isConditional || type === 'group') return {};
  const checks = checksOf(one);
  const required = isRequired(one, checks, type);
  if (type === 'number') return { required, ...(!one.field.traits.isCast && numberConstraints(checks)) };
  if (type === 'date') return { required, ...dayConstraints(one, checks) };
  const isText = ['text', 'email', 'url', 'tel', 'password'].includes(type);
  return { required, ...(isText && textConstraints(one, checks)) };
}

/** The constraints on which all the cases of a field agree. */
export function constraintsOf(cases: readonly Case[], type: ControlType): SomeAttributes {
  const [first = {}, ...others] = cases.map((one) => constraintsFor(one, type));
  const isShared = ([name, value]: [string, unknown]) =>
    others.every((other) => other[name as keyof SomeAttributes] === value);
  const shared: SomeAttributes = Object.fromEntries(Object.entries(first).filter(isShared));
  // Without a step, a number input takes whole numbers alone.
  return type === 'number' ? { ...shared, step: shared.step ?? 'any' } : shared;
}
