import type { Decimal } from '../support/decimals';
import { joinValues } from '../support/joinValues';
import { joinPath, ROOT_KEY, WILDCARD, type Pattern } from '../support/paths';
import { isIndex, isList, tagOf } from '../support/values';
import { ENGINE_ENGLISH } from './english';
import type { Failure } from './Failure';
import { formatNumber } from './formatNumber';
import { pathText, type MapIndexes } from './pathPlaceholders';
import type { PathTable } from './PathTable';
import { fillTemplate, parseTemplate } from './placeholders';
import {
  argumentOf,
  askNested,
  findTemplate,
  hasTables,
  languageOf,
  type MessageRequest,
  type NestedTexts,
  type Texts,
} from './templates';

/** A value as text. Its own `toString` is never called, because the value may come from a client. */
function display(value: unknown, inList = false): string {
  if (isList(value) && !inList) return joinValues(value, (item) => display(item, true));
  if (value === undefined) return '';
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives reach String
  return Object(value) === value ? `[${tagOf(value)}]` : String(value);
}

/**
 * Whether an argument is a quantity, rather than text that must be typed as it stands. Only the size rules, whose
 * failures have a variant, give a quantity as text: a bound with many digits, or the value of another field.
 */
function isQuantity(given: unknown, name: string, { variant }: Failure): given is Decimal {
  if (typeof given === 'string') return variant !== undefined && /^(?:min|max|size|value)$/.test(name);
  return typeof given === 'number' || typeof given === 'bigint';
}

/** Some values of a field, each by the locale's name for it if there is one. */
function nameValues(values: readonly unknown[], path: Pattern, locale: PathTable): string {
  return joinValues(values, (value) => locale.text(['values', ...path, display(value)]) ?? display(value, true));
}

/** `unitPrice`, `unit_price` and `unit-price` are all "unit price". */
function inWords(name: string): string {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[\s_-]+/gu, ' ');
  return spaced.trim().toLowerCase() || name;
}

function labelFromOption({ labels }: Texts, path: Pattern): string | undefined {
  if (typeof labels === 'function')
    return labels(
      joinPath(path),
      path.map((key) => (key === WILDCARD ? '*' : key)),
    );
  const name = labels === 'words' && path.findLast((key) => typeof key === 'string' && !isIndex(key));
  return name ? inWords(name as string) : undefined;
}

/** The alias of a field, else its path. */
export function labelFor(texts: Texts, path: Pattern, nested: readonly NestedTexts[], mapIndexes?: MapIndexes): string {
  const named = path.length === 0 ? [ROOT_KEY] : path;
  const alias =
    texts.aliases?.text(named) ??
    askNested(nested, path, (inner, rest) => inner.aliases?.text(rest)) ??
    texts.locale?.text(['attributes', ...named]);
  if (alias === undefined)
    return path.length === 0 ? ENGINE_ENGLISH['attributes.$'] : (labelFromOption(texts, path) ?? joinPath(path));
  if (!/[:{]/.test(alias)) return alias;
  const template = parseTemplate(alias);
  return fillTemplate(template, languageOf(texts), (name) => pathText(name, path, template, mapIndexes));
}

/** The label of the last key of a path, as `keys()` checks it: `the key "xx" of title`. */
export function keyLabelFor(
  texts: Texts,
  path: Pattern,
  nested: readonly NestedTexts[],
  mapIndexes?: MapIndexes,
): string {
  const name = path.length > 1 ? 'key_of' : 'key';
  const template = parseTemplate(texts.locale?.text(['label', name]) ?? ENGINE_ENGLISH[`label.${name}`]);
  return fillTemplate(template, languageOf(texts), (placeholder) =>
    placeholder === 'attribute'
      ? labelFor(texts, path.slice(0, -1), nested, mapIndexes)
      : pathText(placeholder, path, template, mapIndexes),
  );
}

/** A finished message, and whether another failure of the same kind can reuse it. */
export interface Wording {
  readonly message: string;
  /** `any field` means that the message starts with the path, and that the rest is the same for every field. */
  readonly reuse: 'never' | 'same field' | 'any field';
}

/** Writes the message for a failure. */
export function wordFailure(texts: Texts, request: MessageRequest, value: unknown, inMaps?: MapIndexes): Wording {
  const { path, nested, failure, params } = request;
  const template = findTemplate(texts, request);
  if (template === undefined) return { message: failure.text!, reuse: 'never' };
  const label = request.isKey ? keyLabelFor : labelFor;
  if (typeof template === 'function') {
    return { message: String(template({ label: label(texts, path, nested, inMaps), params })), reuse: 'never' };
  }

  let dependsOnData = false;
  let usesOfPath = 0;
  const mapIndexes: MapIndexes = (asked) => ((dependsOnData = true), inMaps?.(asked));
  const message = fillTemplate(template, languageOf(texts), (name) => {
    if (name === 'attribute') return (usesOfPath++, label(texts, path, nested, mapIndexes));
    const given = argumentOf(request, name);
    if (name === 'values' && isList(given) && texts.locale) return nameValues(given, path, texts.locale);
    if (texts.inputLocale && isQuantity(given, name, failure)) return formatNumber(given, texts.inputLocale);
    if (given !== undefined) return display(given);
    usesOfPath++;
    dependsOnData ||= name === 'input';
    return name === 'input' ? display(value) : pathText(name, path, template, mapIndexes);
  });
  if (dependsOnData || typeof texts.labels === 'function') return { message, reuse: 'never' };
  const startsWithPath = path.length > 0 && !template.textBefore && template.placeholders[0]?.name === 'attribute';
  return {
    message,
    reuse: !hasTables(texts) && startsWithPath && usesOfPath === 1 ? 'any field' : 'same field',
  };
}
