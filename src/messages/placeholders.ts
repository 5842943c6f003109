import { boundedCache } from '../support/boundedCache';
import { capitalise, pluralCategory, upperCase } from './language';

/** Gives the text of a placeholder, or `undefined` when it has no such name. */
export type PlaceholderSource = (name: string) => string | undefined;

interface Placeholder {
  /** The placeholder as written, for when nothing fills it. */
  readonly written: string;
  readonly name: string;
  /** Only `:name` may have a suffix glued to it; `{{name}}` is whole. */
  readonly allowsSuffix: boolean;
  readonly textAfter: string;
}

/** A message split at its placeholders. */
export interface Template {
  readonly textBefore: string;
  readonly placeholders: readonly Placeholder[];
}

const PLURAL = /\{(\w+), ?plural,((?: ?\w+ ?\{[^{}]*\})+) ?\}/g;
const formPattern = /* @__PURE__ */ boundedCache(10, (category) => new RegExp(`\\b${category} ?\\{([^}]*)`));

/** Picks one form of each `{max, plural, one {item} other {items}}`, by the rules of a language. */
export function choosePlurals(message: string, language: string, countOf: (name: string) => unknown): string {
  if (!message.includes('plural,')) return message;
  return message.replace(PLURAL, (_, name: string, forms: string) => {
    const form = (category: string) => formPattern(category).exec(forms)?.[1];
    const chosen = form(pluralCategory(Number(countOf(name)), language)) ?? form('other') ?? '';
    return chosen.replaceAll('#', `{{${name}}}`);
  });
}

/** Splits a message at `:name` and `{{name}}`. */
export function parseTemplate(message: string): Template {
  const parts = message.split(/(:[a-z][\w-]{0,63}|\{\{ ?[a-z][\w-]{0,63} ?\}\})/i);
  const placeholders: Placeholder[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const written = parts[at]!;
    const name = written.replace(/[:{} ]/g, '');
    placeholders.push({ written, name, allowsSuffix: written.startsWith(':'), textAfter: parts[at + 1]! });
  }
  return { textBefore: parts[0]!, placeholders };
}

/** `:Name` capitalises its text and `:NAME` puts it in upper case. */
function fillName(name: string, source: PlaceholderSource, language: string): string | undefined {
  const exact = source(name);
  if (exact !== undefined) return exact;
  const isUpperCase = name === name.toUpperCase();
  const lowered = isUpperCase ? name.toLowerCase() : name[0]!.toLowerCase() + name.slice(1);
  const text = lowered === name ? undefined : source(lowered);
  return text && (isUpperCase ? upperCase : capitalise)(text, language);
}

/** Some languages glue a suffix to a placeholder (`:Attributeak`), so the longest known name wins. */
function fillPlaceholder(
  { written, name, allowsSuffix }: Placeholder,
  source: PlaceholderSource,
  language: string,
): string {
  for (let length = name.length; length >= (allowsSuffix ? 1 : name.length); length--) {
    const text = fillName(name.slice(0, length), source, language);
    if (text !== undefined) return text + name.slice(length);
  }
  return written;
}

/** Fills every placeholder in one pass, so that what is filled in is never read as a placeholder. */
export function fillTemplate(
  { textBefore, placeholders }: Template,
  language: string,
  source: PlaceholderSource,
): string {
  let message = textBefore;
  for (const placeholder of placeholders)
    message += fillPlaceholder(placeholder, source, language) + placeholder.textAfter;
  return message;
}
