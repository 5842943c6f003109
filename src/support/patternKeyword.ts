const ESCAPE = /\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|\d+|[^])/.source;

const hexEscape = (code: number) => `\\x${code.toString(16).padStart(2, '0')}`;

/** Spells one escape of a pattern without the flag `u` as that flag demands. `groups` is what the pattern captures. */
function convertEscape(escape: string, groups: RegExpExecArray, isInClass: boolean): string {
  const text = escape.slice(1);
  if (/^\d/.test(text)) {
    const isBackReference = !isInClass && /^[1-9]/.test(text) && Number(text) < groups.length;
    if (isBackReference) return escape;
    return text.replace(/^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/, (octal) => hexEscape(parseInt(octal, 8)));
  }
  // Without a letter after it, `\c` is a backslash and a c.
  if (text === 'c') return '\\\\c';
  const hasMeaning =
    /..|[dDsSwWbfnrtv^$\\.*+?()[\]{}|/]/.test(text) ||
    text === (isInClass ? '-' : 'B') ||
    (text === 'k' && groups.groups);
  return hasMeaning ? escape : text;
}

/** Converts what stands between the brackets of a class. In `[\w-.]` the hyphen is a character, not a range. */
function convertClass(members: string, groups: RegExpExecArray): string {
  const convert = (one: string) => (one === '-' ? '\\-' : one[0] === '\\' ? convertEscape(one, groups, true) : one);
  const range = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, 'g');
  // Only in a class, `\c` also makes a control character of a digit or an underscore.
  const plain = members.replace(/\\(?:c([\d_])|[^])/g, (escape, key?: string) =>
    key ? hexEscape(key.charCodeAt(0) % 32) : escape,
  );
  return plain.replace(range, (_, from: string, to?: string) => {
    if (to === undefined) return convert(from);
    const isRange = ![from, to].some((end) => /^\\[dsw]$/i.test(end));
    return convert(from) + (isRange ? '-' : '\\-') + convert(to);
  });
}

/** Spells a pattern for the flag `u`, which forbids needless escapes such as `\-`, and lone braces and brackets. */
function convertToUnicode(source: string): string {
  const groups = new RegExp(`|${source}`).exec('')!;
  const token = new RegExp(`(\\[\\^?)((?:\\\\[^]|[^\\]\\\\])*)\\]|(${ESCAPE})|\\{\\d+(?:,\\d*)?\\}|([{}\\]])`, 'g');
  return source.replace(token, (whole, opening?: string, members?: string, escape?: string, lone?: string) => {
    if (opening) return `${opening}${convertClass(members!, groups)}]`;
    return escape ? convertEscape(escape, groups, false) : lone ? `\\${lone}` : whole;
  });
}

function asKeyword(source: string): { pattern: string } | undefined {
  try {
    return { pattern: new RegExp(source, 'u').source };
  } catch {
    return undefined;
  }
}

/** The `pattern` keyword for a regular expression. JSON Schema has no flags, and reads each pattern as if it had `u`. */
export function patternKeyword({ flags, source, unicode }: RegExp): { pattern: string } | undefined {
  if (/[^dgu]/.test(flags)) return undefined;
  // These escapes are valid with and without the flag, but mean different things.
  const keepsMeaning = unicode || !/\\[pPu]\{/.test(source);
  return (keepsMeaning ? asKeyword(source) : undefined) ?? asKeyword(convertToUnicode(source));
}
