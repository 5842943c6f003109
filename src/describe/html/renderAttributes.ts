import { isRecord } from '../../support/values';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** These take the words "true" and "false", where other attributes are there or not. */
const SPELLS_BOOLEANS = /^(?:aria-|data-|(?:spellcheck|draggable|contenteditable)$)/i;

function renderAttribute(name: string, value: unknown): string | undefined {
  if (!/^[a-z_:@][\w:.@-]*$/i.test(name)) throw new TypeError(`${JSON.stringify(name)} is no name for an attribute.`);
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name)) return value ? name : undefined;
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
    throw new TypeError(`The attribute "${name}" must be text, a number or a boolean.`);
  }
  return `${name}="${String(value).replace(/[&<>"']/g, (sign) => ESCAPES[sign]!)}"`;
}

/**
 * Attributes as escaped text, for a template. `true` gives the bare name, and `false`, `null` and `undefined` nothing.
 * Later objects win, so you can add attributes or replace them.
 *
 * @example
 * renderAttributes({ name: 'city', required: true }, { class: 'wide' }); // 'name="city" required class="wide"'
 */
export function renderAttributes(...attributes: readonly object[]): string {
  if (!attributes.every(isRecord)) throw new TypeError('renderAttributes() takes objects, such as field.attributes.');
  const merged = new Map(attributes.flatMap((some) => Object.entries<unknown>(some)));
  return [...merged].flatMap(([name, value]) => renderAttribute(name, value) ?? []).join(' ');
}
