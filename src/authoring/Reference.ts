import { refuse } from '../support/RuleDefinitionError';
import { splitPath, WILDCARD, type Pattern } from '../support/paths';

const MAX_SEGMENTS = 200;

/** Parses the path of a field that a programmer wrote. */
export function parseFieldPath(path: unknown): Pattern {
  if (typeof path !== 'string') refuse('give the path of a field.');
  const pattern = splitPath(path);
  if (pattern.includes('')) refuse(`the path "${path}" has an empty part. Write a literal dot as "\\.".`);
  if (pattern.length > MAX_SEGMENTS) refuse(`a path has at most ${MAX_SEGMENTS} parts.`);
  if (/[^.\\]\*|(?<!\\)\*[^.]/.test(path))
    refuse(`"*" must be a whole part of "${path}". Write a literal one as "\\*".`);
  return pattern;
}

/** Another field, as the argument of a rule names it. */
export interface Reference {
  readonly pattern: Pattern;
  /** Whether the wildcard at a position stands for the current item, given the pattern of the current field. */
  readonly binds?: ((position: number, own: Pattern) => boolean) | undefined;
}

/** A reference whose wildcards bind, in order, to those of the current field. */
export function referTo(path: unknown): Reference {
  return { pattern: parseFieldPath(typeof path === 'string' ? path.trim() : path) };
}

/** A reference to many values: its last wildcard stays open, and earlier ones bind where the paths agree. */
export function referToAll(path: unknown): Reference {
  const written = referTo(path).pattern;
  const pattern: Pattern = written.includes(WILDCARD) ? written : [...written, WILDCARD];
  const last = pattern.lastIndexOf(WILDCARD);
  return {
    pattern,
    binds: (position, own) => position < last && pattern.every((key, at) => at > position || key === own[at]),
  };
}
