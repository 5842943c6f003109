import type { GuardContext } from './GuardContext';

/** One ASCII character, or a class of them, and how often it stands. */
const ATOM = /(\\[dw./-]|[\w #:/-]|\[(?:[\w .-]|\\[dw])+\])(?:\{(\d\d?)\})?/gy;

/** Calling a RegExp costs as much as testing about this many characters. */
const FEW_CHARACTERS = 10;

/** The pattern itself says which characters an atom takes. */
function tableOf(atom: string, flags: string): Uint8Array {
  const pattern = new RegExp(atom, flags);
  return Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}

/** What each character may be, if a pattern takes only short texts of one length, such as postcodes. */
function tablesOf({ source, flags }: RegExp): Uint8Array[] | undefined {
  const atoms = [...source.slice(1).matchAll(ATOM)];
  if (source !== `^${atoms.map(([text]) => text).join('')}$` || /[^iu]/.test(flags)) return undefined;
  const tables = atoms.flatMap(([, atom, count = 1]) => Array<Uint8Array>(Number(count)).fill(tableOf(atom!, flags)));
  return tables.length <= FEW_CHARACTERS ? tables : undefined;
}

/** Whether the guard of a pattern takes only text that starts with something other than a space. */
export const startsVisibly = (pattern: RegExp): boolean =>
  tablesOf(pattern)?.[0]?.every((takes, code) => !takes || (code > 32 && code < 127)) === true;

/** An expression that is true only when the value is text that matches. */
export function patternGuard(pattern: RegExp, { value, bind }: GuardContext): string {
  const tables = tablesOf(pattern);
  const tests = tables
    ? [
        `${value}.length===${tables.length}`,
        ...tables.map((table, at) => `${bind(table)}[${value}.charCodeAt(${at})]===1`),
      ]
    : [`${bind(pattern)}.test(${value})`];
  return `typeof ${value}==="string"&&${tests.join('&&')}`;
}
