import type { JsonSchema } from '../authoring';

/** The `pattern` keyword for a regular expression; JSON Schema has no flags, and reads patterns as Unicode. */
export function patternKeyword({ flags, source }: RegExp): JsonSchema | undefined {
  try {
    return /^u?$/.test(flags) ? { pattern: new RegExp(source, 'u').source } : undefined;
  } catch {
    return undefined;
  }
}

/** Escapes text for use in a regular expression. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
