/** V8 leaves a function of over 60 kB of bytecode unoptimised, at twenty times the cost; a character makes about a byte. */
const MOST_CHARACTERS = 36_000;

/** Some statements in a row, in functions of their own if they are long; one that returns still ends the whole. */
export function inChunks(statements: readonly string[]): string {
  const chunks: string[] = [];
  for (const statement of statements) {
    const fits = chunks.length > 0 && chunks.at(-1)!.length + statement.length <= MOST_CHARACTERS;
    chunks.push((fits ? chunks.pop()! : '') + statement);
  }
  if (chunks.length < 2) return chunks.join('');
  return chunks.map((code) => `if(!(()=>{${code};return true})())return;`).join('');
}
