import { splitPath, WILDCARD, type Pattern } from '../support/paths';
import { getOrCreate, isRecord } from '../support/values';
import type { Catalogue, Message } from './catalogue';

interface Branch {
  message?: Message;
  readonly below: Map<unknown, Branch>;
}

const NO_PATH: Pattern = [];

function insert(root: Branch, catalogue: Catalogue): void {
  for (const [key, value] of Object.entries(catalogue)) {
    let branch = root;
    for (const segment of splitPath(key)) branch = getOrCreate(branch.below, segment, () => ({ below: new Map() }));
    if (typeof value === 'string' || typeof value === 'function') branch.message = value;
    else if (isRecord(value)) insert(branch, value);
  }
}

function search(branch: Branch | undefined, path: Pattern, at: number, key: string | undefined): Message | undefined {
  if (branch === undefined) return undefined;
  if (at === path.length) {
    for (const segment of key?.split('.') ?? []) branch = branch?.below.get(segment);
    return branch?.message;
  }
  const exact = path[at] === WILDCARD ? undefined : branch.below.get(String(path[at]));
  return search(exact, path, at + 1, key) ?? search(branch.below.get(WILDCARD), path, at + 1, key);
}

/** Texts found by path, where an exact key beats a wildcard; indexed only when first asked. */
export class PathTable {
  readonly #catalogues: Catalogue[];
  #root: Branch | undefined;
  /** A token that changes with the texts. Caches hold it rather than the table, so that the texts can be collected. */
  version = {};

  /** The texts of `catalogue`, and those of `base` that it does not replace. */
  constructor(catalogue: Catalogue, base?: PathTable) {
    this.#catalogues = base ? [...base.#catalogues, catalogue] : [catalogue];
  }

  /** Adds texts, which replace any under the same keys. */
  add(catalogue: Catalogue): void {
    this.#catalogues.push(catalogue);
    this.#root = undefined;
    this.version = {};
  }

  /** The text under `path`. */
  text(path: Pattern): string | undefined {
    const found = this.#find(path);
    return typeof found === 'string' ? found : undefined;
  }

  /** What stands under `path`, or under `path` followed by `key`. */
  #find(path: Pattern, key?: string): Message | undefined {
    if (!this.#root) {
      this.#root = { below: new Map() };
      for (const catalogue of this.#catalogues) insert(this.#root, catalogue);
    }
    return search(this.#root, path, 0, key);
  }

  /** The message under the first of `keys` that has one, for `path` or, without it, for every field. */
  findFirst(keys: readonly string[], path = NO_PATH): Message | undefined {
    for (const key of keys) {
      const message = this.#find(path, key);
      if (message !== undefined) return message;
    }
    return undefined;
  }
}
