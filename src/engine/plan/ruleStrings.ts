import { refuse } from '../../support/RuleDefinitionError';

/** How the text after a rule's colon is read: as a list, as one delimited pattern, or as one further rule. */
export type ArgumentSyntax = 'list' | 'pattern' | 'rule';

/** One rule of a pipe string. */
export interface WrittenRule {
  /** In lower case. */
  readonly name: string;
  readonly arguments: readonly string[];
  readonly text: string;
  /** The alias that was written in its place. */
  readonly alias?: string;
}

type SyntaxOf = (name: string) => ArgumentSyntax | undefined;

const CLOSING: Record<string, string> = { '(': ')', '{': '}', '[': ']', '<': '>' };
const MAX_NESTING = 32;

/** The position after a pattern's flags, where the rule ends. */
function endOfPattern(text: string, start: number): number {
  const opening = text[start] ?? '';
  const closing = CLOSING[opening] ?? opening;
  const flagsAndEnd = /[a-z]* *(?=\||$)/iy;
  let inClass = false;
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === closing && !inClass && depth-- <= 0) {
      flagsAndEnd.lastIndex = at + 1;
      if (flagsAndEnd.test(text)) return flagsAndEnd.lastIndex;
    } else if (character === opening && !inClass) depth = Math.max(depth, 0) + 1;
    else if (character === '[' || character === ']') inClass = character === '[';
  }
  // Without a closing delimiter the rule itself says what is wrong.
  return text.length;
}

function readQuoted(text: string, start: number): [value: string, end: number] {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) refuse('a double quote is never closed.');
  return [text.slice(start + 1, close).replaceAll('""', '"'), close + 1];
}

function readList(text: string, start: number): [values: string[], end: number] {
  const values: string[] = [];
  const plain = /[^,|]*/y;
  for (let at = start; ; at++) {
    let quoted = '';
    if (text[at] === '"') [quoted, at] = readQuoted(text, at);
    plain.lastIndex = at;
    values.push(quoted + plain.exec(text)![0]);
    at = plain.lastIndex;
    if (text[at] !== ',') return [at === start ? [] : values, at];
  }
}

function readRule(text: string, start: number, syntaxOf: SyntaxOf, nesting: number): WrittenRule {
  if (nesting > MAX_NESTING) refuse(`rules nest at most ${MAX_NESTING} deep.`);
  const untilArguments = /[^:|]*/y;
  untilArguments.lastIndex = start;
  const name = untilArguments.exec(text)![0].trim().toLowerCase();
  let end = untilArguments.lastIndex;
  let values: string[] = [];

  if (text[end] === ':') {
    const from = end + 1;
    const syntax = syntaxOf(name) ?? 'list';
    if (syntax === 'list') [values, end] = readList(text, from);
    else {
      end =
        syntax === 'rule' ? from + readRule(text, from, syntaxOf, nesting + 1).text.length : endOfPattern(text, from);
      values = [text.slice(from, end).trimEnd()];
    }
  }
  return { name, arguments: values, text: text.slice(start, end) };
}

/** Splits a pipe string into its rules. */
export function splitRuleString(text: string, syntaxOf: SyntaxOf): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (let at = 0; at < text.length; at++) {
    const rule = readRule(text, at, syntaxOf, 0);
    if (rule.text.trim() !== '') rules.push(rule);
    at += rule.text.length;
  }
  return rules;
}
