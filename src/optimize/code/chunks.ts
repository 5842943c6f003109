import type { FieldVariables } from './FieldVariables';
import type { Source } from './Source';

/** V8 optimises a longer function badly, and one of over 60 kB of bytecode not at all; a character makes about a byte. */
const MOST_CHARACTERS = 30_000;

/** The variables of a generated function that are there from its start. */
const READ_ONLY = ['data', 'settings', 'mode', 'slots'];
const ASSIGNED = ['root', 'fields'];

/** The variables that the checks of an object's children can read, and those that they can assign. */
function variablesAround(record: FieldVariables | undefined): [readOnly: string[], assigned: string[]] {
  if (!record) return [READ_ONLY, ASSIGNED];
  const [readOnly, assigned] = variablesAround(record.parent);
  const values = [record, ...record.children.values()].flatMap(({ sent, value, reading }) =>
    [sent, value, reading ?? []].flat(),
  );

  return [
    [...readOnly, ...values, ...(record.index ? [record.index] : [])],
    [...assigned, ...record.locals],
  ];
}

/**
 * The checks of an object's children, split over several functions if they are long. A statement that returns still
 * ends the whole. Closures would be simpler, but V8 runs those at a third of the speed.
 */
export function inChunks(
  source: Source,
  statements: readonly string[],
  record: FieldVariables,
  results: readonly string[],
): string {
  const chunks: string[] = [];
  for (const statement of statements) {
    const fits = chunks.length > 0 && chunks.at(-1)!.length + statement.length <= MOST_CHARACTERS;
    chunks.push((fits ? chunks.pop()! : '') + statement);
  }
  if (chunks.length < 2) return chunks.join('');

  const [readOnly, assigned] = variablesAround(record);
  const callTo = (code: string) => {
    const used = new Set(code.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/\w+/g));
    const changed = [...new Set([...assigned, ...results])].filter((name) => used.has(name));
    const given = ['changed', ...new Set([...changed, ...readOnly.filter((name) => used.has(name))])].join();
    // The variables are handed back even after an exception, which is reported through `root`.
    const save = changed.map((name, at) => `changed[${at}]=${name};`).join('');
    const restore = changed.map((name, at) => `${name}=changed[${at}];`).join('');
    const chunk = source.define(`function(${given}){try{${code};return true}finally{${save}}}`);
    return `{const changed=new Array(${changed.length});try{if(!${chunk}(${given}))return}finally{${restore}}}`;
  };
  return chunks.map(callTo).join('');
}
