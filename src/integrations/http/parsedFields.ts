import { isGenuineUpload } from '../../support/files/uploads';
import { isContainer, isList, isRecord } from '../../support/values';
import { isMultipartPart } from './multipartPart';

/** A field's name, as a form would send it, and its value. */
export type NamedField = [name: string, value: unknown];

/** The keys that a field's name spells out, with brackets or dots. */
export const keysIn = (name: string): string[] => name.match(/[^.[\]]+/g) ?? [name];

const isGroup = (value: unknown): value is object =>
  isContainer(value) && !(isRecord(value) && (isGenuineUpload(value) || isMultipartPart(value)));

/**
 * Flattens a parsed body into form fields, down to `depth` levels: `{ a: { b: 1 } }` gives `a[b]`. A list of plain
 * values gives `tags[0]` and `tags[1]`, or with `repeats` the name `tags` twice.
 */
export function fieldsOf(body: unknown, depth: number, repeats = false): NamedField[] {
  const fields: NamedField[] = [];
  const add = (name: string, value: unknown, levels: number) => {
    if (levels < 0 || !isGroup(value)) return void fields.push([name, value]);
    // A parser that does not nest gathers the repeats of `tags[]` under that very name.
    const isRepeated = isList(value) && (name.includes('[]') || (repeats && !Object.values(value).some(isGroup)));
    for (const [key, inner] of Object.entries(value))
      add(isRepeated ? name : name ? `${name}[${key}]` : key, inner, levels - 1);
  };
  add('', body ?? {}, depth);
  return fields;
}
