import { XML_DIALECTS } from './formats';

/** How UTF-32 and UTF-16 start, each with a pattern for one character that captures it if it is in Latin-1. */
const WIDE_ENCODINGS = [
  [/^\xff\xfe\0\0/, /(.)\0\0\0|..../gs],
  [/^\0\0\xfe\xff/, /\0\0\0(.)|..../gs],
  // Without a byte-order mark, Latin text shows itself by a zero in every other byte.
  [/^\xff\xfe|^(?:[^\0]\0){2}(?:[^\0]\0|$){2}/, /(.)\0|../gs],
  [/^\xfe\xff|^(?:\0[^\0]){2}(?:\0[^\0]|$){2}/, /\0(.)|../gs],
] as const;

/** The start of a file as text in which at least ASCII is right, or `undefined` when it is binary. */
export function decodeHead(head: string): string | undefined {
  const character = WIDE_ENCODINGS.find(([start]) => start.test(head))?.[1];
  const text = character
    ? head.replace(/^(?:\xff\xfe(?:\0\0)?|(?:\0\0)?\xfe\xff)/, '').replace(character, (_, low?: string) => low ?? '?')
    : head.replace(/^\xef\xbb\xbf/, '');
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary from text
  return /[\0-\x06\x0e-\x19]/.test(text) ? undefined : text;
}

/** What follows any declaration, comment and doctype. */
function skipProlog(text: string): string {
  const prolog = /\s+|<\?[^>]*>|<!--[^]*?-->|<!doctype[^[>]*(?:\[[^\]]*\]\s*)?>/iy;
  let at = 0;
  while (prolog.test(text)) at = prolog.lastIndex;
  return text.slice(at);
}

const PAGE_ELEMENT = /^(?:html|head|body|script|iframe|title|meta|link|form)$/;
/** Markdown may start with these too. */
const CONTENT_ELEMENT = /^(?:style|div|span|table|img|h1|br|a|p)$/;

/** The kind of markup or script that a text is, if it is any; unless `isWhole`, the file goes on after it. */
export function describeText(text: string, isWhole: boolean, extension = ''): string {
  if (/^\s*<\?(?:php|=)/i.test(text)) return 'php';
  if (/^\s*#![ \t]*\//.test(text)) return 'sh';
  const body = skipProlog(text);
  const root = /^<(?:[\w-]+:)?([\w.-]+)[\s/>]/.exec(body)?.[1]?.toLowerCase() ?? '';
  if (root === 'svg') return root;
  if (/^\s*<\?xml/.test(text) && root !== 'html') return 'xml';
  if (PAGE_ELEMENT.test(root) || /^\s*<!doctype html/i.test(text)) return 'html';
  // A template may be nothing but a comment.
  if (/^(?:mdx?|markdown)$/.test(extension) && (body ? !/^<[!?]/.test(body) : isWhole))
    return CONTENT_ELEMENT.test(root) ? 'markdown' : '';
  if (CONTENT_ELEMENT.test(root) || (root && /^html?$/.test(extension))) return 'html';
  if (root) return XML_DIALECTS.split(' ').includes(extension) ? 'xml' : '';
  // Markup can hide its first element behind more comment or space than is read.
  return /^\s*<[!?]/.test(text) || (text.length > 1000 && !body) ? 'xml' : '';
}

const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[\]{"]|(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)\s*[,\]]))/;
const JSON_SCALAR = /^\s*(?:"|(?:-?\d[\d.eE+-]*|true|false|null)\s*$)/;

/** The format that a plain text seems to have, beside any that its name claims. */
export function guessPlainFormat(text: string, extension: string | undefined): string | undefined {
  if (JSON_START.test(text) || (extension === 'json' && JSON_SCALAR.test(text))) return 'json';
  if (/^BEGIN:VCALENDAR/i.test(text)) return 'ics';
  if (/^BEGIN:VCARD/i.test(text)) return 'vcf';
  if (/^WEBVTT\s/.test(text)) return 'vtt';
  const rows = text.split(/[\r\n]+/, 2).filter((line) => /[,;\t]/.test(line));
  return extension === undefined || rows.length === 2 ? 'csv' : undefined;
}
