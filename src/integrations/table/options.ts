import { DEFAULT_SETTINGS } from '../../options/settings';
import { suggestSpelling } from '../../support/spelling';
import { isList } from '../../support/values';

/** How far a table has been read. */
export interface TableProgress {
  /** The rows that have been handed out. */
  readonly rows: number;
  /** The bytes that have been read; 0 for a source that gives no bytes. */
  readonly bytes: number;
  /** The size of the source; `undefined` for a pipe or a stream. */
  readonly totalBytes: number | undefined;
}

/** The options that say how a file is laid out; what is not given is found. */
export interface ReadingOptions {
  /** The encoding of a file without a byte-order mark, such as `windows-1250`. */
  readonly encoding?: string | undefined;
  /** The character between the cells of a CSV file. */
  readonly delimiter?: string | undefined;
  /** The number of the row that names the columns, from 1. */
  readonly headerRow?: number | undefined;
}

/** The options that only a table has. */
export interface OwnOptions extends ReadingOptions {
  /** Texts that count as a blank cell, such as `NA`. */
  readonly missing?: readonly string[] | undefined;
  /** Sets of columns whose values, taken together, no two rows may share. */
  readonly unique?: readonly (readonly string[])[] | undefined;
  /** `false` reads only the plain spellings of numbers and dates, for files that programs wrote. */
  readonly localized?: boolean | undefined;
  /** Called after each batch of rows, and so at the end too. */
  readonly onProgress?: ((progress: TableProgress) => void) | undefined;
}

const isTexts = (value: unknown) => isList(value) && value.every((item) => typeof item === 'string');

function isEncoding(value: unknown): boolean {
  try {
    return typeof value === 'string' && new TextDecoder(value).encoding !== '';
  } catch {
    return false;
  }
}

const EXPECTED: Record<keyof OwnOptions, readonly [holds: (value: unknown) => boolean, what: string]> = {
  encoding: [isEncoding, 'an encoding that TextDecoder knows, such as "windows-1250"'],
  delimiter: [
    (value) => typeof value === 'string' && /^[^"\r\n]$/u.test(value),
    'one character, and no quote or line break',
  ],
  headerRow: [(value) => Number.isInteger(value) && (value as number) >= 1, 'the number of a row, from 1'],
  missing: [isTexts, 'a list of texts, such as ["NA", "-"]'],
  unique: [
    (value) => isList(value) && value.every((set) => isTexts(set) && (set as string[]).length > 0),
    'a list of sets of columns, such as [["sku"], ["shop", "day"]]',
  ],
  localized: [(value) => typeof value === 'boolean', 'true or false'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
};

/** Parts a table's own options from those of its schema, and throws for a mistake in the former. */
export function splitOptions(options: object): [own: OwnOptions, others: Record<string, unknown>] {
  const [own, others]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  const schemaOptions = ['kernel', ...Object.keys(DEFAULT_SETTINGS)].filter(
    (name) => name !== 'only' && name !== 'form',
  );
  const known = [...Object.keys(EXPECTED), ...schemaOptions];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!known.includes(name)) throw new TypeError(`A table has no option "${name}".${suggestSpelling(name, known)}`);
    const expected = Object.hasOwn(EXPECTED, name) ? EXPECTED[name as keyof OwnOptions] : undefined;
    if (expected && !expected[0](value)) throw new TypeError(`The option "${name}" must be ${expected[1]}.`);
    (expected ? own : others)[name] = value;
  }
  return [own, others];
}
