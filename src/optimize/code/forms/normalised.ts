import { needsSplitting } from '../../../engine/form/fieldNames';
import type { Source } from '../Source';
import type { FieldVariables } from '../FieldVariables';

// Posted data is normalised when reading it as a form would leave it as it is. Most forms are so, and need no copy.

/** Whether a text has nothing to trim or to replace. */
function isNormalisedText(text: string): boolean {
  const { length } = text;
  if (length === 0) return true;
  const hasVisibleEnds = (text.charCodeAt(0) - 33) >>> 0 < 94 && (text.charCodeAt(length - 1) - 33) >>> 0 < 94;
  // Trimmed text needs at least four characters to contain "\r\n".
  return (hasVisibleEnds || text.trim() === text) && (length < 4 || !text.includes('\r'));
}

/** Keys that change how an object is read: `0` may make it a list, and `originalname` an upload. */
const SPECIAL_KEYS = ['0', 'originalname'];

/** Whether a form's key keeps its group as it is; only at the top can a name stand for nested keys. */
export const isPlainKey = (key: string, isTop: boolean) =>
  !SPECIAL_KEYS.includes(key) && !(isTop && needsSplitting(key));

/** The same about the variable `key`. */
export const plainKeyCode = ({ bind }: Source, isTop: boolean) =>
  [...SPECIAL_KEYS.map((key) => `key!==${bind(key)}`), isTop ? `!${bind(needsSplitting)}(key)` : 'true'].join('&&');

/** An expression that is true only for a normalised text, a boolean or a number. */
export const normalisedScalarCode = ({ bind }: Source, value: string) =>
  `(typeof ${value}==="string"?${bind(isNormalisedText)}(${value}):typeof ${value}==="boolean"||Number.isFinite(${value}))`;

/** An expression that is true for an object literal. */
export const literalCode = (source: Source, value: string) =>
  `${value}!==undefined&&${value}!==null&&${source.isLiteral(value)}`;

/** In a form pass, code that gives up unless a field's value is normalised, or a group whose parts it goes on to test. */
export function demandNormalisedValue(
  source: Source,
  { sent, value, reading, shape, name, keys }: FieldVariables,
): string {
  if (typeof name === 'string' && !isPlainKey(name, keys!.length === 1)) return 'return;';
  const cases = [normalisedScalarCode(source, sent)];
  // What plainly spells a number or a day holds no space.
  if (reading) cases.unshift(`${value}===${sent}&&!Number.isNaN(${reading})`);
  if (shape) {
    const isShortList = `Array.isArray(${sent})&&(fields+=${sent}.length)<=settings.limits.formFields`;
    const fits = shape === 'list' ? isShortList : literalCode(source, sent);
    cases.unshift(`${value}===${sent}&&settings.limits.depth>${keys!.length}&&${fits}`);
  }
  if (typeof name === 'string') cases.push(`${sent}===undefined`);
  return `if(!(${cases.join('||')}))return;`;
}

/** In a form pass, code that counts a `key` of an object, and code that gives up unless it has rules or is normalised. */
export function demandNormalisedKeys(source: Source, { node, value, parent }: FieldVariables): [string, string] {
  const isNormalised = `${plainKeyCode(source, !parent)}&&${normalisedScalarCode(source, 'other')}`;
  return [
    'fields++;',
    `const other=${value}[key];if(!(${isNormalised})&&!${source.bind(node.childByKey)}.has(key))return`,
  ];
}
