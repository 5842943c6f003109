import { WILDCARD } from '../../support/paths';
import type { InputType } from './attributes';
import { casesBelow, changesOf, checksOf, setsOf, type Case } from './cases';
import { RowOrder } from './formData';

/** The kind of control that a field is drawn as. */
export interface Control {
  /** `group` is a field that only holds others. */
  readonly type: Exclude<InputType, 'radio'> | 'select' | 'group';
  /** It posts a list. */
  readonly isMultiple?: boolean;
  /** The values of a `select`. */
  readonly choices?: readonly string[];
  /** The rules of each item of a list of files or options. */
  readonly items?: readonly Case[];
}

const TEXT: Control = { type: 'text' };

const TYPES_BY_FORMAT: Partial<Record<string, Control['type']>> = { email: 'email', uri: 'url' };

/** The formats, in PHP's tokens, that a browser's own pickers always post. */
export const DATE_FORMATS = { date: 'Y-m-d', 'datetime-local': 'Y-m-d\\TH:i', month: 'Y-m', time: 'H:i' } as const;

function dateControl(formats: readonly string[] = [DATE_FORMATS.date]): Control {
  // A picker would drop a stored value in any other format.
  const found = formats.length === 1 && Object.entries(DATE_FORMATS).find(([, format]) => format === formats[0]);
  return found ? { type: found[0] as keyof typeof DATE_FORMATS } : TEXT;
}

/** The values that every one of some lists has, as text. */
function commonValues(lists: readonly (readonly (string | number)[] | undefined)[]): string[] | undefined {
  const [first, ...others] = lists.flatMap((list) => (list ? [new Set(list.map(String))] : []));
  return first && [...first].filter((value) => others.every((other) => other.has(value)));
}

/** A list of options or of files is one control. Any other list is a group, with a control for each item. */
function listControl(one: Case): Control {
  const { traits, node } = one.field;
  const isList = !traits.namesKeys && !traits.types.object && !traits.keepsKeys;
  const hasFlatItems = isList && node.each?.place.pattern.at(-1) === WILDCARD && !node.each.traits.hasChildren;
  const items = hasFlatItems ? casesBelow([one], '0', new RowOrder()) : [];
  const item = items.length > 0 ? controlOf(items) : undefined;
  const choices = isList && commonValues([...checksOf(one).map((check) => check.itemChoices), item?.choices]);
  if (choices) return { type: 'select', isMultiple: true, choices, items };
  return item?.type === 'file' ? { type: 'file', isMultiple: true, items } : { type: 'group' };
}

/** The control that one case asks for, or `undefined` where its rules name no kind of value. */
function controlFor(one: Case): Control | undefined {
  const { traits, node } = one.field;
  const checks = checksOf(one);
  const declares = (...types: string[]) => checks.some(({ type = '' }) => types.includes(type));
  const format = checks.find((check) => check.format)?.format ?? '';
  const choices = commonValues(checks.map((check) => check.choices));

  if (traits.parsesText) return TEXT;
  if (traits.types.list || traits.hasChildren || declares('container', 'object')) return listControl(one);
  if (traits.types.file || declares('file')) return { type: 'file' };
  if (declares('boolean') || checks.some(({ presence }) => presence === 'accepted' || presence === 'declined'))
    return { type: 'checkbox' };
  if (choices) return { type: 'select', choices };
  if (format === 'password' || format === 'tel') return { type: format };

  // The other types make the browser judge the text, which is wrong where a rule changes it first.
  if (changesOf(one).includes('other')) return TEXT;
  if (declares('date')) return dateControl(traits.dateFormats);
  if (declares('number', 'integer')) return { type: 'number' };
  if (declares('string') || format) return { type: TYPES_BY_FORMAT[format] ?? 'text' };
  const sets = setsOf(one);
  return sets.length > 0 ? controlOf(sets) : node.lazies.length > 0 ? { type: 'group' } : undefined;
}

/** These stay what they are though only some branch asks for them, since a text box could not stand in. */
const IRREPLACEABLE = ['password', 'file', 'checkbox', 'group'];

/** The control that serves every case of a field. */
export function controlOf(cases: readonly Case[]): Control {
  const controls = cases.map(controlFor);
  const first = controls.find((control) => control !== undefined) ?? TEXT;
  const isLikeFirst = (control: Control | undefined) =>
    control
      ? control.type === first.type && control.isMultiple === first.isMultiple
      : IRREPLACEABLE.includes(first.type);
  if (!controls.every(isLikeFirst)) return controls.find((control) => control?.type === 'password') ?? TEXT;
  // A browser checks an address even in a field that the rules would skip.
  if ((first.type === 'email' || first.type === 'url') && cases.some((one) => one.isConditional)) return TEXT;
  const choices = first.choices && [...new Set(controls.flatMap((control) => control!.choices!))];
  return { ...first, ...(choices && { choices }), items: controls.flatMap((control) => control?.items ?? []) };
}
