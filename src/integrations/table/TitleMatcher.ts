import { getOrCreate } from '../../support/values';
import type { TableField } from './fields';

const folded = (name: string) => name.normalize('NFKC').toLowerCase();

/** Ways to compare names, strictest first. The stricter ones tell apart keys such as `Q1.1` and `Q11`, or `C` and `C#`. */
const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => folded(name).replace(/[\s_.-]/g, ''),
  (name) => folded(name).replace(/[^\p{L}\p{M}\p{N}]/gu, ''),
];

interface Match {
  readonly field: TableField;
  /** Only the letters and digits agree, as those of `Price %` and `price` do. */
  readonly isLoose: boolean;
}

/** Finds the field that each title of a header names, by its key or its alias. */
export class TitleMatcher {
  readonly fields: readonly TableField[];
  readonly #fieldsByName: readonly Map<string, Set<TableField>>[];

  constructor(fields: readonly TableField[]) {
    this.fields = fields;
    this.#fieldsByName = SPELLINGS.map((spell) => {
      const byName = new Map<string, Set<TableField>>();
      for (const field of fields)
        for (const name of [field.key, field.label]) getOrCreate(byName, spell(name), () => new Set()).add(field);
      byName.delete('');
      return byName;
    });
  }

  /** The field of each title. Beside a column `Price`, a column `Price %` is another one, and no repeat. */
  match(titles: readonly string[]): (TableField | undefined)[] {
    const matches = titles.map((title) => this.#find(title));
    const closelyNamed = new Set(matches.map((match) => (match?.isLoose ? undefined : match?.field)));
    return matches.map((match) => (match?.isLoose && closelyNamed.has(match.field) ? undefined : match?.field));
  }

  #find(title: string): Match | undefined {
    for (const [at, spell] of SPELLINGS.entries()) {
      const named = [...(this.#fieldsByName[at]!.get(spell(title)) ?? [])];
      const field = named.length === 1 ? named[0] : named.find(({ key }) => key === title);
      if (field) return { field, isLoose: at === SPELLINGS.length - 1 };
    }
    return undefined;
  }
}
