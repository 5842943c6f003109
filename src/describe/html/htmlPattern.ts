/** An escape, a whole character class, or any other character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|./gs;

/** Within a class: a range, or a single character. */
const MEMBER = String.raw`\\[pPu]\{[^}]*\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\c[a-zA-Z]|\\.|.`;
const CLASS_PART = new RegExp(String.raw`(${MEMBER})(?:-(${MEMBER}))?`, 'gsu');

const escapeMember = (member: string) => member.replace(/^[()[{}/|&!#$%*+,.:;<=>?@^`~-]$/, '\\$&');

/** Browsers read patterns with the flag `v`, under which most signs in a class need an escape. */
function escapeClass(token: string): string {
  const opening = token.startsWith('[^') ? '[^' : '[';
  const members = token
    .slice(opening.length, -1)
    .replace(CLASS_PART, (_, from: string, to?: string) => escapeMember(from) + (to ? `-${escapeMember(to)}` : ''));
  return `${opening}${members}]`;
}

/** Whether the expression is `^…$` as a whole, which `^a|b$` is not. */
function isAnchored(tokens: readonly string[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    if (token === '|' && depth === 0) return false;
  }
  return tokens[0] === '^' && tokens.at(-1) === '$';
}

/** An expression as the attribute `pattern`, or `undefined` where the attribute could not mean the same. */
export function toHtmlPattern({ source, flags }: RegExp): string | undefined {
  // The attribute has no flags, and without `u` these escapes stand for plain letters.
  if (/[^du]/.test(flags) || (!flags.includes('u') && /\\[pPu]\{/.test(source))) return undefined;
  const tokens = source.match(TOKEN)!.map((token) => (token.startsWith('[') ? escapeClass(token) : token));
  const inner = tokens.slice(1, -1);
  const hasInnerAnchor = inner.includes('^') || inner.includes('$');
  // Outer spaces are allowed, because the server trims them.
  const pattern =
    isAnchored(tokens) && !hasInnerAnchor ? `\\s*${inner.join('')}\\s*` : `[\\s\\S]*(?:${tokens.join('')})[\\s\\S]*`;
  try {
    new RegExp(pattern, 'v');
    return pattern;
  } catch {
    return undefined;
  }
}
