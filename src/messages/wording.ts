import { joinPath, ROOT_KEY, WILDCARD, type Pattern } from '../support/paths';
import { isIndex, isList, readKey, tagOf } from '../support/values';
import { ENGINE_ENGLISH } from './english';
import type { PathTable } from './PathTable';
import { fillTemplate, parseTemplate } from './placeholders';
import { askNested, findTemplate, hasTables, type MessageRequest, type NestedTexts, type Texts } from './templates';

/** Fills `:index`, `:position`, `:second-index` and the like from the list positions in a path. */
function positionText(path: Pattern, name: string): string | undefined {
  const [, ordinal = 'first', kind] = /^(?:(first|second|third)-)?(index|position)$/.exec(name) ?? [];
  if (kind === undefined) return undefined;
  const index = path.filter((segment) => typeof segment === 'number')[['first', 'second', 'third'].indexOf(ordinal)];
  return index === undefined ? undefined : String(kind === 'index' ? index : index + 1);
}

/** Shows a value without calling anything that it brought along. */
function display(value: unknown, inList = false): string {
  if (isList(value) && !inList) return value.map((item) => display(item, true)).join(', ');
  if (value === undefined) return '';
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives reach String
  return Object(value) === value ? `[${tagOf(value)}]` : String(value);
}

/** Some values of a field, each by the locale's name for it if there is one. */
function namesOf(values: readonly unknown[], path: Pattern, locale: PathTable): unknown[] {
  return values.map((value) => locale.text(['values', ...path, display(value)]) ?? value);
}

/** `unitPrice`, `unit_price` and `unit-price` are all "unit price". */
function inWords(name: string): string {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[\s_-]+/gu, ' ');
  return spaced.trim().toLowerCase() || name;
}

function madeLabel({ labels }: Texts, path: Pattern): string | undefined {
  if (typeof labels === 'function')
    return labels(
      joinPath(path),
      path.map((key) => (key === WILDCARD ? '*' : key)),
    );
  const name = labels === 'words' && path.findLast((key) => typeof key === 'string' && !isIndex(key));
  return name ? inWords(name as string) : undefined;
}

/** The alias of a field, else its path. */
export function labelFor(texts: Texts, path: Pattern, nested: readonly NestedTexts[]): string {
  const named = path.length === 0 ? [ROOT_KEY] : path;
  const alias =
    texts.aliases?.text(named) ??
    askNested(nested, path, (inner, rest) => inner.aliases?.text(rest)) ??
    texts.locale?.text(['attributes', ...named]);
  if (alias === undefined)
    return path.length === 0 ? ENGINE_ENGLISH['attributes.$'] : (madeLabel(texts, path) ?? joinPath(path));
  return /[:{]/.test(alias) ? fillTemplate(parseTemplate(alias), (name) => positionText(path, name)) : alias;
}

/** A finished message, and how far it holds for another failure of the same kind. */
export interface Wording {
  readonly message: string;
  /** With `after the field`, any field's path and then the rest of the message make that field's. */
  readonly holds: 'once' | 'for the field' | 'after the field';
}

/** Puts a failure into words. */
export function wordFailure(texts: Texts, request: MessageRequest, value: unknown): Wording {
  const { path, nested, failure, params } = request;
  const template = findTemplate(texts, request);
  if (template === undefined) return { message: failure.text!, holds: 'once' };
  if (typeof template === 'function') {
    return { message: String(template({ label: labelFor(texts, path, nested), params })), holds: 'once' };
  }

  let showsInput = false;
  let usesOfPath = 0;
  const message = fillTemplate(template, (name) => {
    if (name === 'attribute') return (usesOfPath++, labelFor(texts, path, nested));
    const given = readKey(failure.words, name) ?? readKey(params, name);
    if (name === 'values' && isList(given) && texts.locale) return display(namesOf(given, path, texts.locale));
    if (given !== undefined) return display(given);
    usesOfPath++;
    showsInput ||= name === 'input';
    return name === 'input' ? display(value) : positionText(path, name);
  });
  if (showsInput || typeof texts.labels === 'function') return { message, holds: 'once' };
  const startsWithPath = path.length > 0 && !template.textBefore && template.placeholders[0]?.name === 'attribute';
  return {
    message,
    holds: !hasTables(texts) && startsWithPath && usesOfPath === 1 ? 'after the field' : 'for the field',
  };
}
