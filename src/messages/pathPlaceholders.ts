import { joinPath, type Pattern } from '../support/paths';
import type { Template } from './placeholders';

/** For each segment of a path that is a map's key under a wildcard, the place of that key in the map, from 0. */
export type MapIndexes = (path: Pattern) => readonly (number | undefined)[] | undefined;

/** Which list of a path a placeholder counts in, from 0; `undefined` for one that is no index or position. */
function levelOf(name: string): number | undefined {
  const match = /^(?:first-|(second-)|(third-))?(?:index|position)/i.exec(name);
  return match ? (match[2] ? 2 : match[1] ? 1 : 0) : undefined;
}

/** Fills `:key`, `:index`, `:position`, `:second-index` and the like. */
export function pathText(name: string, path: Pattern, template: Template, mapIndexes?: MapIndexes): string | undefined {
  if (name === 'key') return joinPath(path.slice(-1));
  if (!/^(?:(?:first|second|third)-)?(?:index|position)$/.test(name)) return undefined;
  const isNumber = (index: unknown) => typeof index === 'number';
  let indexes = path.filter(isNumber);
  // Maps count only when the lists are too few, so that `:position` in `byName.*.rows.*` stays the row.
  if (template.placeholders.some((placeholder) => (levelOf(placeholder.name) ?? -1) >= indexes.length)) {
    const inMaps = mapIndexes?.(path);
    indexes = path.map((segment, at) => inMaps?.[at] ?? segment).filter(isNumber);
  }
  const index = indexes[levelOf(name)!];
  return index === undefined ? undefined : String(name.endsWith('index') ? index : index + 1);
}
