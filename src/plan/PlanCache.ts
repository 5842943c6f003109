import { getOrCreate, isList, isPlain } from '../support/values';
import type { Program } from '../run/Runner';

type Written = string | readonly string[];

interface Cached {
  readonly paths: readonly string[];
  readonly rules: readonly Written[];
  readonly program: Program;
}

const MAX_PROGRAMS = 500;
const MAX_BUCKET_SIZE = 16;

/** Lengths are enough to spread rule sets over buckets, and cost nothing to read. */
function roughHash(map: Record<string, unknown>): number {
  let hash = 0;
  for (const path in map) {
    const rules = map[path];
    hash = (hash * 31 + path.length * 7 + (typeof rules === 'string' ? rules.length : 0)) & 0xffffff;
  }
  return hash;
}

function isSameList(given: unknown, kept: Written): boolean {
  if (!isList(given) || typeof kept === 'string' || given.length !== kept.length) return false;
  for (let at = 0; at < kept.length; at++) if (given[at] !== kept[at]) return false;
  return true;
}

function isSame(map: Record<string, unknown>, { paths, rules }: Cached): boolean {
  let at = 0;
  for (const path in map) {
    if (path !== paths[at]) return false;
    const kept = rules[at++]!;
    if (map[path] !== kept && !isSameList(map[path], kept)) return false;
  }
  return at === paths.length;
}

function isWritten(rules: unknown): rules is Written {
  return typeof rules === 'string' || (isList(rules) && rules.every((rule) => typeof rule === 'string'));
}

/**
 * Programs by the content of their rules, so that a fresh literal finds the one made for its twin.
 * Rule objects and functions may hold a request's state, so sets that have any are never kept.
 */
export class ProgramCache {
  readonly #buckets = new Map<number, Cached[]>();
  #size = 0;

  /** The program for these rules, made by `create` unless it is known. */
  get(rules: unknown, create: (rules: unknown) => Program): Program {
    if (!isPlain(rules)) return create(rules);
    const hash = roughHash(rules);
    const bucket = this.#buckets.get(hash);
    if (bucket) for (const cached of bucket) if (isSame(rules, cached)) return cached.program;
    return this.#add(hash, rules, create(rules));
  }

  /** Forgets every program, for when the meaning of a name has changed. */
  clear(): void {
    this.#buckets.clear();
    this.#size = 0;
  }

  #add(hash: number, map: Record<string, unknown>, program: Program): Program {
    const written = Object.values(map);
    if (!written.every(isWritten)) return program;

    for (const [oldest, programs] of this.#buckets) {
      if (this.#size < MAX_PROGRAMS) break;
      this.#buckets.delete(oldest);
      this.#size -= programs.length;
    }
    const bucket = getOrCreate(this.#buckets, hash, () => []);
    if (bucket.length < MAX_BUCKET_SIZE) this.#size++;
    else bucket.shift();
    bucket.push({ paths: Object.keys(map), rules: written.map((rules) => rules.slice()), program });
    return program;
  }
}
