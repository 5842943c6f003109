const MOST_WARNINGS = 100;
const given = new Set<string>();

/** Tells the programmer, once in a process, of something that works but is probably not what was meant. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size >= MOST_WARNINGS) return;
  given.add(message);
  console.warn(`rulebag: ${message}`);
}
