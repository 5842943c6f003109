import { refuse } from '../../support/RuleDefinitionError';

const POSIX_CLASSES: Record<string, string> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
};

const ANCHORS: Record<string, string> = { A: '(?<![^])', z: '(?![^])', Z: '(?=\\n?(?![^]))' };

function translateProperty(letter: string, name: string): string {
  try {
    return new RegExp(`\\${letter}{${name}}`, 'u').source;
  } catch {
    return `\\${letter}{Script_Extensions=${name}}`;
  }
}

function translateEscape(escape: string, isUnicode: boolean): string {
  const letter = escape[1]!;
  const name = escape.slice(2).replace(/[{}]/g, '');
  if (letter === 'p' || letter === 'P') return translateProperty(letter, name);
  if (name !== '') return `\\u{${name}}`;
  // JavaScript would take these for plain letters, and match something else without a word.
  if (/[A-Za-z]/.test(letter) && !/[bBcdDfknrsStuvwWx]/.test(letter)) {
    return ANCHORS[letter] ?? refuse(`JavaScript has no \\${letter} in patterns.`);
  }
  // Unicode mode forbids needless escapes such as \- and \#, which PHP allows.
  const isNeedless = isUnicode && /[ !"#%&',\-:;<=>@_`~]/.test(letter);
  return isNeedless ? `\\x${letter.charCodeAt(0).toString(16)}` : escape;
}

/** Reads `/pattern/flags` as PHP writes it, with any delimiter. */
export function parsePattern(written: unknown): RegExp {
  const text = typeof written === 'string' ? written : '';
  const opening = /^[^\w\s\\]/.exec(text)?.[0] ?? '/';
  const end = text.lastIndexOf(')}]>'['({[<'.indexOf(opening)] ?? opening);
  const flags = text.slice(end + 1);
  if (!text.startsWith(opening) || end < 1 || /[^a-z]/i.test(flags)) {
    refuse('write the pattern between delimiters, as in regex:/^[a-z]+$/i.');
  }
  if (/[^imsugD]/.test(flags)) refuse(`the flags "${flags}" are not supported. Use i, m, s or u.`);

  const source = text.slice(1, end);
  const isUnicode = flags.includes('u') || /(?<!\\)\\(?:[pP]|x\{)/.test(source);
  // In PHP a bracket that comes first in a class is one of its characters; in JavaScript it would end the class.
  const bracketed = source.replace(
    /\\.|(\[\^?)(\]?)((?:\[:[a-z]+:\]|\\.|[^\]\\])*\])/gs,
    (token, opening?: string, first?: string, rest?: string) => (first ? `${opening}\\]${rest}` : token),
  );
  const translated = bracketed.replace(
    /\\[pP](?:\{[^{}]*\}|[A-Z])|\\x\{[\da-fA-F]+\}|\\.|\[:([a-z]+):\]/gs,
    (token, posix?: string) => {
      if (posix === undefined) return translateEscape(token, isUnicode);
      return Object.hasOwn(POSIX_CLASSES, posix)
        ? POSIX_CLASSES[posix]!
        : refuse(`JavaScript has no ${token} in patterns.`);
    },
  );
  try {
    return new RegExp(translated, flags.replace(/[ugD]/g, '') + (isUnicode ? 'u' : ''));
  } catch (error) {
    return refuse(`${(error as Error).message}.`);
  }
}
