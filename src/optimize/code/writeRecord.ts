import { isBlank } from '../../support/values';
import { DROPS_BLANKS } from './compileFlags';
import type { Scan } from './keyScans';
import type { Source } from './Source';
import type { FieldVariables } from './FieldVariables';

/**
 * Code that makes `output` of the `results` of an object's children, in the order of the input.
 * That is nearly always the order of the rules, in which one literal does it.
 */
export function writeRecord(
  source: Source,
  flags: number,
  record: string,
  results: ReadonlyMap<FieldVariables, string>,
  output: string,
  [scan, areInOrder]: Scan,
): string {
  const { bind } = source;
  const children = [...results].map(([{ name, sent, node }, result]) => ({
    key: bind(name),
    result,
    isSent: `${sent}!==undefined${flags & DROPS_BLANKS ? `&&!${bind(isBlank)}(${sent})` : ''}`,
    isAsSent: !node.preparers[1].some((one) => one.isImplicit) && !node.traits.hasChildren && !node.choice,
    store: `if(${result}!==undefined)${output}[${bind(name)}]=${result};`,
  }));

  const inInputOrder = children.map(
    ({ key, result, isSent, store }) => `case ${key}:if(${isSent}){${store}${result}=undefined}break;`,
  );
  const anyOrder = `${output}={};for(const key in ${record})switch(key){${inInputOrder.join('')}}${children.map(({ store }) => store).join('')}`;

  const noDefaults = children.flatMap(({ result, isSent, isAsSent }) =>
    isAsSent ? [] : `(${isSent}||${result}===undefined)`,
  );
  const isWhole = children.map(({ result }) => `${result}!==undefined`).join('&&') || 'true';
  const literal = children.map(({ key, result }) => `${key.slice(1, -1)}:${result}`).join();
  return `${scan}if(${[areInOrder, ...noDefaults].join('&&')}){if(${isWhole})${output}={${literal}};else{${output}={};${children.map(({ store }) => store).join('')}}}
    else{${anyOrder}}`;
}
