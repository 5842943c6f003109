import { isBlank } from '../support/values';
import { DROPS_BLANKS } from './Flavour';
import type { Source } from './Source';
import type { Spot } from './Spot';

/**
 * A loop over an object's keys, and an expression that is then true if its children came in the order of the rules.
 * With `otherKeys`, that code runs for each `key` that is unknown or out of turn, and `fields` counts them all.
 */
export function writeScan(
  source: Source,
  record: string,
  results: ReadonlyMap<Spot, string>,
  otherKeys?: string,
): [loop: string, areInOrder: string] {
  const [next, loop] = [source.variable(), source.variable()];
  const awaited = [...results].map(([{ name }, result]) => ({ key: source.bind(name), result }));
  // Once all the others have come, the last child can only follow them.
  const last = otherKeys === undefined ? awaited.pop() : undefined;
  if (last && awaited.length === 0) return ['', 'true'];
  const cases = awaited.map(({ key, result }, at) => {
    const then = last && at === awaited.length - 1 ? `break ${loop}` : 'continue';
    return `case ${at}:if(key===${key}){${next}=${at + 1};${then}}if(${result}!==undefined)break;`;
  });
  const [before, after] = last ? ['', `if(key===${last.key})break`] : otherKeys ? ['fields++;', otherKeys] : ['', ''];
  return [
    `let ${next}=0;${loop}:for(const key in ${record}){${before}switch(${next}){${cases.join('')}}${after}}`,
    awaited.map(({ result }, at) => `(${next}>${at}||${result}===undefined)`).join('&&') || 'true',
  ];
}

/**
 * Code that makes `output` of the `results` of an object's children, in the order of the input.
 * That is nearly always the order of the rules, in which one literal does it.
 */
export function writeRecord(
  source: Source,
  flavour: number,
  record: string,
  results: ReadonlyMap<Spot, string>,
  output: string,
  otherKeys?: string,
): string {
  const { bind } = source;
  const children = [...results].map(([{ name, sent, node }, result]) => ({
    key: bind(name),
    result,
    isSent: `${sent}!==undefined${flavour & DROPS_BLANKS ? `&&!${bind(isBlank)}(${sent})` : ''}`,
    isAsSent: !node.preparers[1].some((one) => one.isImplicit) && !node.traits.hasChildren && !node.choice,
    store: `if(${result}!==undefined)${output}[${bind(name)}]=${result};`,
  }));

  const inInputOrder = children.map(
    ({ key, result, isSent, store }) => `case ${key}:if(${isSent}){${store}${result}=undefined}break;`,
  );
  const anyOrder = `${output}={};for(const key in ${record})switch(key){${inInputOrder.join('')}}${children.map(({ store }) => store).join('')}`;

  const [scan, areInOrder] = writeScan(source, record, results, otherKeys);
  const noDefaults = children.flatMap(({ result, isSent, isAsSent }) =>
    isAsSent ? [] : `(${isSent}||${result}===undefined)`,
  );
  const isWhole = children.map(({ result }) => `${result}!==undefined`).join('&&') || 'true';
  const literal = children.map(({ key, result }) => `${key.slice(1, -1)}:${result}`).join();
  return `${scan}if(${[areInOrder, ...noDefaults].join('&&')}){if(${isWhole})${output}={${literal}};else{${output}={};${children.map(({ store }) => store).join('')}}}
    else{${anyOrder}}`;
}
