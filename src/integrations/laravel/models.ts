import { RuleDefinitionError } from '../..';
import { plural } from './plural';

/** Where a model is stored, as its `$table` and `$primaryKey` say. */
export interface ModelTable {
  /** The table, perhaps with its schema; by default the one that Eloquent would name. */
  readonly table?: string | undefined;
  /** The column of the id that `unique` ignores; `id` by default. */
  readonly primaryKey?: string | undefined;
}

/** Tables by the name of a model, with or without its namespace. */
export type Models = Readonly<Record<string, string | ModelTable>>;

/** Pasted into a JavaScript string, `App\Models\User` loses its backslashes without a word. */
function withoutLeadingBackslash(name: string): string {
  if (/^AppModels\p{Lu}/u.test(name)) {
    throw new RuleDefinitionError(
      `"${name}" has lost its backslashes. Write each twice, as in 'App\\\\Models\\\\User'.`,
    );
  }
  return name.trim().replace(/^\\/, '');
}

/** The table that Eloquent gives a class: its name in snake case, with the last word in the plural. */
function tableOfClass(className: string): string {
  const words = className.split(/(?=[A-Z])/);
  const last = words.pop()!;
  const many = plural(last.toLowerCase());
  // Eloquent takes each capital for a word, the plural of a capital included, so `URL` is `u_r_l_s`.
  const ending = /^[A-Z][^a-z]*$/.test(last) ? many.split(/(?=[a-z])/) : [many];
  return [...words, ...ending].join('_').toLowerCase();
}

/** Reads the first argument of `exists` and `unique`, which names a table or a model. */
export function modelReader(models: Models): (source: string) => ModelTable & { readonly table: string } {
  const known = new Map<string, ModelTable>();
  for (const [name, given] of Object.entries(models)) {
    const model = typeof given === 'string' ? { table: given } : given;
    if (typeof (model?.table ?? model?.primaryKey) !== 'string')
      throw new TypeError(`The model "${name}" takes the name of a table, or { table, primaryKey }.`);
    known.set(withoutLeadingBackslash(name), model);
  }
  return (source) => {
    const prefix = source.slice(0, source.indexOf('.') + 1);
    const written = source.slice(prefix.length);
    const name = withoutLeadingBackslash(written);
    const className = name.slice(name.lastIndexOf('\\') + 1);
    const { table, primaryKey } = known.get(prefix + name) ?? known.get(name) ?? known.get(className) ?? {};
    const isModel = written.includes('\\') || primaryKey !== undefined;
    return { table: table ?? prefix + (isModel && className ? tableOfClass(className) : name), primaryKey };
  };
}
