/** Whether JSON text opens more than `most` brackets at once, found without parsing it. */
export function isNestedTooDeeply(text: string, most: number): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length && depth <= most; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (!inString)
      depth += character === '[' || character === '{' ? 1 : character === ']' || character === '}' ? -1 : 0;
  }
  return depth > most;
}
