/** What the content of a file could be called. */
export interface FileType {
  readonly extensions: readonly string[];
  readonly mimes: readonly string[];
}

/** Makes a type from two lists of words. */
export function fileType(extensions: string, mimes: string): FileType {
  return { extensions: extensions.split(' '), mimes: mimes.split(' ') };
}

/** A PHP script, known by its content or by its name. */
export const PHP = fileType('php', 'text/x-php');

/** Reads bytes one to a character, which keeps the ASCII of any code page. */
export function toLatin1(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes);
}

function guessUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, Latin text shows itself by a zero in every other byte.
  const isZero = (half: number) =>
    head.length >= 4 && head.subarray(0, 8).every((byte, at) => (byte === 0) === (at % 2 === half));
  return isZero(1) ? 'utf-16le' : isZero(0) ? 'utf-16be' : undefined;
}

/** The start of a file as text, or `undefined` when it is binary. */
export function decodeHead(head: Uint8Array): string | undefined {
  const utf16 = guessUtf16(head);
  const text = utf16 ? new TextDecoder(utf16).decode(head) : toLatin1(head).replace(/^ï»¿/, '');
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary from text
  return /[\x00-\x06\x0e-\x19]/.test(text) ? undefined : text;
}

/** The name of the first element, after any declaration, comment and doctype. */
function rootElement(text: string): string | undefined {
  const prolog = /\s+|<\?[^>]*>|<!--[^]*?-->|<!doctype[^[>]*(?:\[[^\]]*\]\s*)?>/iy;
  let at = 0;
  while (prolog.test(text)) at = prolog.lastIndex;
  return /^<(?:[\w-]+:)?([\w.-]+)[\s/>]/.exec(text.slice(at))?.[1]?.toLowerCase();
}

const HTML_ELEMENT = /^(?:html|head|body|script|iframe|title|style|meta|link|div|span|table|form|img|h1|br|a|p)$/;

/** Formats that are plain text too, which mostly only a file's name can tell apart. */
const NAMED_FORMATS = new Map(
  Object.entries({
    csv: 'text/csv application/csv',
    tsv: 'text/tab-separated-values',
    json: 'application/json',
    md: 'text/markdown',
    ics: 'text/calendar',
    vcf: 'text/vcard',
    vtt: 'text/vtt',
    yaml: 'application/yaml',
    yml: 'application/yaml',
    sql: 'application/sql',
    srt: 'application/x-subrip',
    log: 'text/plain',
  }),
);

/** The type of a text file; markup and scripts are never plain text, whatever they are named. */
export function detectTextType(text: string, extension: string | undefined): FileType {
  if (/^\s*<\?(?:php|=)/i.test(text)) return PHP;
  if (/^\s*#!\//.test(text)) return fileType('sh', 'text/x-shellscript');
  if (text.startsWith('{\\rtf')) return fileType('rtf', 'application/rtf text/rtf');
  const root = rootElement(text);
  if (root === 'svg') return fileType('svg', 'image/svg+xml');
  const isDeclaredXml = /^\s*<\?xml/.test(text) && root !== 'html';
  if (!isDeclaredXml && (HTML_ELEMENT.test(root ?? '') || /^\s*<!doctype html/i.test(text)))
    return fileType('html htm', 'text/html');
  // Markup can hide its first element behind more comment or space than is read.
  const hidesItsRoot = root === undefined && (/^\s*<[!?]/.test(text) || (text.length > 1000 && text.trim() === ''));
  if (isDeclaredXml || hidesItsRoot || (root && extension === 'xml'))
    return fileType('xml', 'application/xml text/xml');

  const isJson = /^\s*(?:\{\s*["}]|\[\s*[[\]{"\d-])/.test(text);
  const isTable =
    extension === undefined || text.split(/[\r\n]+/, 2).filter((line) => /[,;\t]/.test(line)).length === 2;
  const claimed = extension === 'json' ? '' : (extension ?? '');
  const formats = [isJson ? 'json' : isTable ? 'csv' : '', claimed].filter((format) => NAMED_FORMATS.has(format));
  const mimes = formats.map((format) => NAMED_FORMATS.get(format));
  return fileType(['txt', ...formats].join(' '), ['text/plain', ...mimes].join(' '));
}
