import { createFingerprinter } from '../../support/fingerprint';
import { labelFor } from '../../messages/wording';
import type { Settings } from '../../options/settings';
import { composed } from '../../support/unicode';
import { readKey } from '../../support/values';
import type { TableField } from './fields';
import type { Finding } from './messages';

/** One set of columns, and the row in which each of its keys first stood. */
interface KeySet {
  readonly fields: readonly TableField[];
  readonly rows: Map<unknown, number>;
}

function repeatOf(fields: readonly TableField[], row: number, settings: Settings): Finding {
  const params = { row, columns: fields.map(({ path }) => labelFor(settings, path, [])) };
  return { key: fields.length > 1 ? 'repeated_key.columns' : 'repeated_key', params, path: fields[0]!.path };
}

/** Finds the rows that repeat an earlier row's key, by the values that their rules gave. */
export class UniqueKeys {
  readonly #sets: readonly KeySet[];
  readonly #fingerprint;

  /** Throws for a column that has no rules. */
  constructor(sets: readonly (readonly string[])[], fields: readonly TableField[], maxDepth: number) {
    const fieldOf = (key: string) => {
      const field = fields.find((one) => one.key === key);
      if (!field?.hasRules)
        throw new TypeError(`The option "unique" names "${key}", which has no rules. Give that column some.`);
      return field;
    };
    this.#sets = sets.map((keys) => ({ fields: keys.map(fieldOf), rows: new Map() }));
    this.#fingerprint = createFingerprinter(maxDepth);
  }

  /** Gives the repeats of a row. If it has none, its keys are remembered; a row that fails holds no key. */
  claim(output: unknown, row: number, settings: Settings): Finding[] | undefined {
    if (this.#sets.length === 0) return undefined;
    const keys = this.#sets.map(({ fields }) => this.#keyOf(output, fields));
    let repeats: Finding[] | undefined;
    this.#sets.forEach(({ fields, rows }, at) => {
      const earlier = rows.get(keys[at]);
      if (earlier !== undefined) (repeats ??= []).push(repeatOf(fields, earlier, settings));
    });
    if (!repeats) keys.forEach((key, at) => key !== undefined && this.#sets[at]!.rows.set(key, row));
    return repeats;
  }

  /** A row in which all the columns are blank has no key. */
  #keyOf(output: unknown, fields: readonly TableField[]): unknown {
    const values = fields.map(({ path }) => path.reduce(readKey, output) ?? null);
    const [first] = values;
    // The commonest keys serve as they are, in less memory than their fingerprints.
    if (values.length === 1 && (typeof first === 'string' || typeof first === 'number')) return composed(first);
    return values.every((value) => value === null) ? undefined : this.#fingerprint(values);
  }
}
