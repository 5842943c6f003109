/** V8 leaves a function of over 60 kB of bytecode unoptimised, at twenty times the cost; a character makes about a byte. */
const MOST_CHARACTERS = 36_000;

/** Some statements in a row, in functions of their own if they are long; one that returns still ends the whole. */
export function inPortions(statements: readonly string[]): string {
  const portions: string[] = [];
  for (const statement of statements) {
    const fits = portions.length > 0 && portions.at(-1)!.length + statement.length <= MOST_CHARACTERS;
    portions.push((fits ? portions.pop()! : '') + statement);
  }
  if (portions.length < 2) return portions.join('');
  return portions.map((code) => `if(!(()=>{${code};return true})())return;`).join('');
}
