import { splitPath, WILDCARD, type PathSegment, type Pattern } from '../support/paths';
import { getOrCreate } from '../support/values';
import type { Violation } from './Violation';

/** A node in a tree of keys, with the positions of the violations whose keys end here. */
interface Branch {
  readonly positions: number[];
  readonly below: Map<string, Branch>;
}

type KeysOf = (violation: Violation) => readonly PathSegment[];

const newBranch = (): Branch => ({ positions: [], below: new Map() });

/** The keys of `rows[7][qty]` or `rows[7].qty`. Empty brackets give an empty key. */
const splitName = (name: string) =>
  Array.from(name.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), ([bare, bracketed]) => bracketed ?? bare);

const byField: KeysOf = ({ field }) => [field];
const byPath: KeysOf = ({ path }) => path;
const byName: KeysOf = ({ name, field, path }) =>
  name === field ? path : splitName(name).flatMap((key, at) => key || (path[at] ?? []));

/** Finds violations by path or input name, without reading them all for each question. */
export class ViolationIndex {
  readonly #violations: readonly Violation[];
  readonly #trees = new Map<KeysOf, { root: Branch; size: number }>();

  /** The list may grow afterwards. */
  constructor(violations: readonly Violation[]) {
    this.#violations = violations;
  }

  /** The violations of a dotted path or of an input's name in brackets, in their order. */
  find(field: string): Violation[] {
    const found = new Set<number>();
    this.#search(byField, [field], found);
    if (/[*\\]/.test(field)) this.#search(byPath, splitPath(field), found);
    if (field.includes('[')) {
      const pattern = splitName(field).map((key) => (key === '' || key === '*' ? WILDCARD : key));
      this.#search(byName, pattern, found);
      // The inputs named `tags[]` also stand for the list as a whole.
      if (field.endsWith('[]')) this.#search(byName, pattern.slice(0, -1), found);
    }
    return [...found].sort((one, other) => one - other).map((position) => this.#violations[position]!);
  }

  #search(keysOf: KeysOf, pattern: Pattern, found: Set<number>): void {
    const visit = ({ positions, below }: Branch, at: number) => {
      if (at >= pattern.length) for (const position of positions) found.add(position);
      // A wildcard at the end goes on matching, however deep the keys are.
      const segment = pattern[at] ?? (pattern.at(-1) === WILDCARD ? WILDCARD : undefined);
      for (const next of segment === WILDCARD ? below.values() : [below.get(segment as string)]) {
        if (next) visit(next, at + 1);
      }
    };
    visit(this.#treeFor(keysOf), 0);
  }

  /** Each tree is built when first needed, and takes in the violations that were added since. */
  #treeFor(keysOf: KeysOf): Branch {
    const tree = getOrCreate(this.#trees, keysOf, () => ({ root: newBranch(), size: 0 }));
    for (; tree.size < this.#violations.length; tree.size++) {
      let branch = tree.root;
      for (const key of keysOf(this.#violations[tree.size]!))
        branch = getOrCreate(branch.below, String(key), newBranch);
      branch.positions.push(tree.size);
    }
    return tree.root;
  }
}
