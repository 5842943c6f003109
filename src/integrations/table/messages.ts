import { Violation, type ViolationParams } from '../../messages/Violation';
import { wordFailure } from '../../messages/wording';
import type { Settings } from '../../options/settings';
import type { PathSegment } from '../../support/paths';
import { TABLE_ENGLISH } from './english';
import { TABLE_TRANSLATIONS } from './translations';

/** Something to say about a table, before it is put into words. */
export interface Finding {
  readonly key: keyof typeof TABLE_ENGLISH;
  readonly params?: ViolationParams;
  /** The field that it is about. */
  readonly path?: readonly PathSegment[];
  /** The cell that it is about, such as `C5`. */
  readonly cell?: string;
}

/** Thrown by the readers when a file cannot be read on; the caller gets it as a `ValidationException`. */
export class TableFault extends Error {
  readonly findings: readonly Finding[];

  constructor(...findings: Finding[]) {
    super('The table cannot be read');
    this.findings = findings;
  }
}

/** A column's letters, as a spreadsheet shows them: 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Sets a violation's `name` to the cell that it is about. */
export function nameCell(violation: Violation, cell: string): Violation {
  return Object.defineProperty(violation, 'name', { value: cell, configurable: true });
}

/** Words a finding as a rule's failure is worded, so that `messages` and `locale` apply. */
export function toViolation({ key, params = {}, path = [], cell }: Finding, settings: Settings): Violation {
  const [code, variant] = key.split('.') as [string, string?];
  // The number of a row is a name, so `inputLocale` must not group its digits.
  const failure = { variant, words: typeof params.row === 'number' ? { row: String(params.row) } : undefined };
  const texts = { english: TABLE_ENGLISH, translations: TABLE_TRANSLATIONS };
  const request = { path, nested: [], code, name: undefined, failure, params, ...texts };
  const violation = new Violation(path, code, params, wordFailure(settings, request, undefined).message);
  return cell === undefined ? violation : nameCell(violation, cell);
}
