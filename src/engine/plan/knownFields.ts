import { joinPath, WILDCARD, type Pattern } from '../../support/paths';
import { suggestSpelling } from '../../support/spelling';
import { BY_STANDARD, TESTS } from './abilities';
import type { PlanEntry } from './nodes';

/** The entries with those inside their branches, but without the fields that a derived schema has left out. */
export const withBranches = (entries: readonly PlanEntry[]): PlanEntry[] =>
  entries.flatMap((one) =>
    one.isSilent ? [] : [one, ...('branches' in one ? withBranches(one.branches.flat()) : [])],
  );

/** Whether the fields below it are known only to another schema. */
const isOpen = (one: PlanEntry) =>
  one.kind === 'lazy' || (one.kind === 'rule' && (one.abilities & TESTS) === BY_STANDARD);

/** Throws unless the rules know a path; one that `isConcrete` may name an item where they have a wildcard. */
export function expectField(entries: readonly PlanEntry[], path: Pattern, caller: string, isConcrete = false): void {
  const known = withBranches(entries);
  const leadsTo = (one: PlanEntry) =>
    path.every((key, at) =>
      at < one.pattern.length
        ? key === one.pattern[at] || (isConcrete && one.pattern[at] === WILDCARD)
        : isConcrete && isOpen(one),
    );
  if (known.some(leadsTo)) return;
  const paths = known.flatMap(({ pattern }) => pattern.map((_, at) => joinPath(pattern.slice(0, at + 1))));
  throw new TypeError(
    `${caller} names "${joinPath(path)}", which has no rules.${suggestSpelling(joinPath(path), new Set(paths))}`,
  );
}
