/** The `pattern` keyword for a regular expression; JSON Schema has no flags, and reads patterns as Unicode. */
export function patternKeyword({ flags, source }: RegExp): { pattern: string } | undefined {
  try {
    return /^u?$/.test(flags) ? { pattern: new RegExp(source, 'u').source } : undefined;
  } catch {
    return undefined;
  }
}
