import { getOrCreate } from '../support/values';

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
const formPatterns = new Map<string, RegExp>();
const pluralRules = new Map<string, Intl.PluralRules>();

function pluralCategory(count: number, language: string): string {
  // Making the rules takes milliseconds, which English need not wait for.
  if (language === 'en') return count === 1 ? 'one' : 'other';
  return getOrCreate(pluralRules, language, () => new Intl.PluralRules(language)).select(count);
}

/** Picks one form of each `{max, plural, one {item} other {items}}`, by the rules of a language. */
export function choosePlurals(message: string, language: string, countOf: (name: string) => unknown): string {
  if (!message.includes('plural,')) return message;
  return message.replace(PLURAL, (_, name: string, forms: string) => {
    const form = (category: string) =>
      getOrCreate(formPatterns, category, () => new RegExp(`\\b${category} ?\\{([^}]*)`)).exec(forms)?.[1];
    return (form(pluralCategory(Number(countOf(name)), language)) ?? form('other') ?? '').replaceAll(
      '#',
      `{{${name}}}`,
    );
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
function fillName(name: string, source: PlaceholderSource): string | undefined {
  const exact = source(name);
  if (exact !== undefined) return exact;
  if (name === name.toUpperCase()) return source(name.toLowerCase())?.toUpperCase();
  const lowered = name.replace(/^./, (letter) => letter.toLowerCase());
  return lowered === name ? undefined : source(lowered)?.replace(/^./u, (letter) => letter.toUpperCase());
}

/** Some languages glue a suffix to a placeholder (`:Attributeak`), so the longest known name wins. */
function fillPlaceholder({ written, name, allowsSuffix }: Placeholder, source: PlaceholderSource): string {
  for (let length = name.length; length >= (allowsSuffix ? 1 : name.length); length--) {
    const text = fillName(name.slice(0, length), source);
    if (text !== undefined) return text + name.slice(length);
  }
  return written;
}

/** Fills every placeholder in one pass, so that what is filled in is never read as a placeholder. */
export function fillTemplate({ textBefore, placeholders }: Template, source: PlaceholderSource): string {
  let message = textBefore;
  for (const placeholder of placeholders) message += fillPlaceholder(placeholder, source) + placeholder.textAfter;
  return message;
}
