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

/** A sentence that offers the known name nearest to a misspelt one. */
export function suggestSpelling(misspelt: string, names: Iterable<string>): string {
  const word = misspelt.slice(0, 40).toLowerCase();
  let nearest = '';
  let best = Infinity;
  for (const name of names) {
    const known = name.toLowerCase();
    // A shortened name, such as "int", is nearer to its whole than the count of letters says.
    const distance = (editDistance(word, known) / (word.length + name.length)) * (known.startsWith(word) ? 0.4 : 1);
    if (distance < best) [nearest, best] = [name, distance];
  }
  return `Did you mean "${nearest}"?`;
}
