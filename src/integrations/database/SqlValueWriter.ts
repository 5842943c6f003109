import type { LookupValue } from '../../authoring/Lookup';
import { getOrCreate } from '../../support/values';
import { dayText, normalDates, numericDates, type Calendar } from './dates';
import type { Column } from './Dialect';
import type { Condition, Source, Statement } from './Statement';

/** Everything is bound as text: MySQL would compare a number with every text as 0, and libsql binds 7 as 7.0. */
export const toText = (value: LookupValue) => String(typeof value === 'boolean' ? Number(value) : value);

/** Whether a condition's value is a boolean, or the word that a rule string writes for one. */
export const isFlag = (value: unknown) => /^(?:true|false)$/i.test(String(value));

const isTemporal = ({ kind }: Column) => kind === 'date' || kind === 'timestamp' || kind === 'instant';

/** The spellings of a boolean in a column. A word stays a word where the column holds text. */
export function spellFlag({ kind, isLoose }: Column, value: LookupValue): string[] {
  const word = String(value);
  const digit = /^t/i.test(word) ? '1' : '0';
  if (kind === 'number') return isLoose ? [digit, word] : [digit];
  return typeof value === 'boolean' ? [digit, word] : [word];
}

/** Finds the spellings under which the columns of one source may hold dates. */
export class Speller {
  constructor(
    private readonly source: Source,
    private readonly start: () => Statement,
  ) {}

  /** The spellings of each text. They are read as dates when the column holds dates, or when `areDates`. */
  async spell(
    column: Column,
    texts: string[],
    calendar: Calendar,
    areDates = false,
    narrow?: Condition,
  ): Promise<string[][]> {
    const { kind, isLoose } = column;
    if (!isTemporal(column) && (!areDates || kind === 'other')) return texts.map((text) => [text]);
    const normal = (text: string) => normalDates(text, kind, calendar);
    if (isTemporal(column) && !isLoose) return texts.map((text) => (normal(text)[0] ? normal(text) : [text]));

    const stored = new Map<string, string[]>();
    if (kind === 'text' || isLoose) {
      for (const text of await this.#storedNear(column, texts.map(calendar.read), narrow))
        for (const date of normal(text)) getOrCreate(stored, date, () => []).push(text);
    }
    return texts.map((text) => [
      text,
      ...normal(text).flatMap((date) => stored.get(date) ?? []),
      ...(kind === 'text' ? [] : numericDates(text, calendar)),
    ]);
  }

  /** SQL cannot read every spelling of a date, so it only picks the stored texts that may name one of the instants. */
  async #storedNear({ name }: Column, instants: number[], narrow?: Condition): Promise<string[]> {
    const known = instants.filter((instant) => !Number.isNaN(instant)).sort((one, other) => one - other);
    if (known.length === 0) return [];
    const days = [dayText(known[0]!, -2), dayText(known.at(-1)!, 2)];
    const years = days.map((day) => day.slice(0, 4));
    const statement = this.start();
    const from = statement.from(this.source);
    const inDays = days.map((day) => statement.bind(day)).join(' AND ');
    const inYears =
      Number(years[1]) - Number(years[0]) > 1
        ? '1 = 1'
        : years.map((year) => `${name} LIKE ${statement.bind(`%${year}%`)}`).join(' OR ');
    // In SQLite, numbers sort before all text.
    const near = `${name} >= '' AND CASE WHEN ${name} LIKE '____-__-__%' THEN SUBSTR(${name}, 1, 10) BETWEEN ${inDays} ELSE ${inYears} END`;
    const sql = `SELECT DISTINCT ${name} AS answer FROM ${from} WHERE ${near}${narrow?.(statement) ?? ''}`;
    return (await statement.answers(sql)).map(String);
  }
}
