function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      // A changed letter costs as much as a dropped and an added one, so swapped letters stay close.
      const change = from[row - 1] === to[column - 1] ? 0 : 2;
      current.push(Math.min(above[column]! + 1, current[column - 1]! + 1, above[column - 1]! + change));
    }
    above = current;
  }
  return above[to.length]!;
}

/** The share of their letters in which two names may differ, for one to be a slip for the other. */
const CLOSE_ENOUGH = 0.3;

/** A sentence that offers the known name nearest to a misspelt one, with a space before it; empty if none is close. */
export function suggestSpelling(misspelt: string, names: Iterable<string>): string {
  const word = misspelt.slice(0, 40).toLowerCase();
  let nearest = '';
  let best = CLOSE_ENOUGH;
  for (const name of names) {
    const known = name.toLowerCase();
    // "int" for "integer" and "maximum" for "max" are nearer than the count of letters says.
    const isPrefix = known.startsWith(word) || (known.length > 2 && word.startsWith(known));
    const distance = (editDistance(word, known) / (word.length + name.length)) * (isPrefix ? 0.7 : 1);
    if (distance < best) [nearest, best] = [name, distance];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}
