import type { Source } from './Source';
import type { FieldVariables } from './FieldVariables';

/** A loop over an object's keys, and an expression that is then true if its children came in the order of the rules. */
export type Scan = readonly [loop: string, areInOrder: string];

/** The parts of a scan that counts the `awaited` children as they come; a case falls through when its child is absent. */
function follow({ bind }: Source, next: string, awaited: readonly [FieldVariables, string][], atTheEnd: string) {
  const cases = awaited.map(([{ name }, result], at) => {
    const then = at === awaited.length - 1 ? atTheEnd : 'continue';
    return `case ${at}:if(key===${bind(name)}){${next}=${at + 1};${then}}if(${result}!==undefined)break;`;
  });
  const haveCome = awaited.map(([, result], at) => `(${next}>${at}||${result}===undefined)`);
  return { count: `switch(${next}){${cases.join('')}}`, areInOrder: haveCome.join('&&') || 'true' };
}

/** A scan that stops once only the last child is left, which can then only follow the others. */
export function shortScan(source: Source, record: string, results: ReadonlyMap<FieldVariables, string>): Scan {
  if (results.size < 2) return ['', 'true'];
  const [next, loop, awaited] = [source.variable(), source.variable(), [...results]];
  const [last] = awaited.pop()!;
  const { count, areInOrder } = follow(source, next, awaited, `break ${loop}`);
  const stop = `if(key===${source.bind(last.name)})break`;
  return [`let ${next}=0;${loop}:for(const key in ${record}){${count}${stop}}`, areInOrder];
}

/** A scan that runs some code for every `key`, and some for one that is unknown or out of turn. */
export function fullScan(
  source: Source,
  record: string,
  results: ReadonlyMap<FieldVariables, string>,
  [everyKey, otherKey]: readonly [string, string],
): Scan {
  const next = source.variable();
  const { count, areInOrder } = follow(source, next, [...results], 'continue');
  return [`let ${next}=0;for(const key in ${record}){${everyKey}${count}${otherKey}}`, areInOrder];
}
