import type { LookupValue } from '../../authoring/Lookup';
import { getOrCreate } from '../../support/values';
import { dayText, dateForms, numericDateForms, type DateReader } from './dates';
import type { Column } from './Dialect';
import type { SqlFragment, Source, Statement } from './Statement';

/** Everything is bound as text: MySQL would compare a number with every text as 0, and libsql binds 7 as 7.0. */
export const toText = (value: LookupValue) => String(typeof value === 'boolean' ? Number(value) : value);

/** Whether a condition's value is a boolean, or the word that a rule string writes for one. */
export const isBooleanLike = (value: unknown) => /^(?:true|false)$/i.test(String(value));

const isTemporal = ({ kind }: Column) => kind === 'date' || kind === 'timestamp' || kind === 'instant';

const hasNonAsciiCase = (text: string) => /(?!\p{ASCII})\p{Cased}/u.test(text);

/** Lower case, with one form of the Greek sigma wherever it stands in a word. */
const foldCase = (text: string) => text.toLowerCase().replaceAll('ς', 'σ');

/** Lower case as Greek is written, with ς at the end of a word. */
const withFinalSigma = (text: string) => foldCase(text).replaceAll('σ', 'Σ').toLowerCase();

/** The forms in which a column may store a boolean. In a text column, the word `true` matches only that word. */
export function booleanForms({ kind, isDynamicallyTyped }: Column, value: LookupValue): string[] {
  const word = String(value);
  const digit = /^t/i.test(word) ? '1' : '0';
  if (kind === 'number') return isDynamicallyTyped ? [digit, word] : [digit];
  return typeof value === 'boolean' ? [digit, word] : [word];
}

/** Writes a value in each form that a column may store it in, such as a date in another format. */
export class SqlValueWriter {
  constructor(
    private readonly source: Source,
    private readonly start: () => Statement,
  ) {}

  /** The forms of each text. The texts are read as dates when the column holds dates, or when `areDates` is set. */
  async storedForms(
    column: Column,
    texts: string[],
    dateReader: DateReader,
    areDates = false,
    conditions?: SqlFragment,
  ): Promise<string[][]> {
    const { kind, isDynamicallyTyped } = column;
    if (!isTemporal(column) && (!areDates || kind === 'other')) return texts.map((text) => [text]);
    const formsOf = (text: string) => dateForms(text, kind, dateReader);
    if (isTemporal(column) && !isDynamicallyTyped)
      return texts.map((text) => (formsOf(text)[0] ? formsOf(text) : [text]));

    const stored = new Map<string, string[]>();
    if (kind === 'text' || isDynamicallyTyped) {
      for (const text of await this.#storedTextsNear(column, texts.map(dateReader.read), conditions))
        for (const date of formsOf(text)) getOrCreate(stored, date, () => []).push(text);
    }
    return texts.map((text) => [
      text,
      ...formsOf(text).flatMap((date) => stored.get(date) ?? []),
      ...(kind === 'text' ? [] : numericDateForms(text, dateReader)),
    ]);
  }

  /** Adds to each value's forms those in another case that the database would not match by itself. */
  async withOtherCases(column: Column, forms: string[][], conditions: SqlFragment): Promise<string[][]> {
    const texts = forms.flat().filter((text) => hasNonAsciiCase(text) && column.encode(text) !== undefined);
    const stored = new Map<string, string[]>();
    if (column.foldsOnlyAscii && texts.length > 0) {
      for (const text of await this.#storedTextsOfLetters(column, texts, conditions))
        getOrCreate(stored, foldCase(text), () => []).push(text);
    }
    // SQL's LOWER may turn a word's last Σ into σ, and leave a stored ς as it is, so both are tried.
    const otherCases = (text: string) => [foldCase(text), withFinalSigma(text), ...(stored.get(foldCase(text)) ?? [])];
    return forms.map((ofValue) => [...ofValue, ...ofValue.filter(hasNonAsciiCase).flatMap(otherCases)]);
  }

  /** Fetches the stored texts that have no letters but those of `texts`, in either case. */
  async #storedTextsOfLetters({ name }: Column, texts: string[], conditions: SqlFragment): Promise<string[]> {
    const all = texts.join('');
    // The last three are cases that toLowerCase and toUpperCase do not always reach.
    const letters = [...new Set(`${all}${all.toLowerCase()}${all.toUpperCase()}σςẞ`)].join('');
    const statement = this.start();
    const from = statement.from(this.source);
    const hasOnlyLetters = `LTRIM(${name}, ${statement.bind(letters)}) = ''`;
    const sql = `SELECT DISTINCT ${name} AS answer FROM ${from} WHERE ${hasOnlyLetters}${conditions(statement)}`;
    return (await statement.answers(sql)).map(String);
  }

  /** Fetches the stored texts that may be dates near the instants. SQL cannot parse every format, so the caller does. */
  async #storedTextsNear({ name }: Column, instants: number[], conditions?: SqlFragment): Promise<string[]> {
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
    // `>= ''` leaves out numbers, which SQLite sorts before all text.
    const near = `${name} >= '' AND CASE WHEN ${name} LIKE '____-__-__%' THEN SUBSTR(${name}, 1, 10) BETWEEN ${inDays} ELSE ${inYears} END`;
    const sql = `SELECT DISTINCT ${name} AS answer FROM ${from} WHERE ${near}${conditions?.(statement) ?? ''}`;
    return (await statement.answers(sql)).map(String);
  }
}
