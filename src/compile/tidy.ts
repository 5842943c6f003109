import { needsSplitting } from '../input/fieldNames';
import type { Limits } from '../options';
import type { PlanNode } from '../plan/nodes';
import { Source } from './Source';

/** True only when reading posted data as a form would leave it as it is. Most forms are so, and need no copy. */
export type TidyTest = (data: unknown, limits: Limits) => boolean;

/** Whether a text has nothing to trim or to replace. */
function isTidyText(text: string): boolean {
  const { length } = text;
  if (length === 0) return true;
  const hasVisibleEnds = (text.charCodeAt(0) - 33) >>> 0 < 94 && (text.charCodeAt(length - 1) - 33) >>> 0 < 94;
  // A line break inside takes four characters.
  return (hasVisibleEnds || text.trim() === text) && (length < 4 || !text.includes('\r'));
}

/** The first would make its group a list, and the second perhaps an upload. */
const TELLING_KEYS = ['0', 'originalname'];

function writeScalar({ bind }: Source, value: string): string {
  const isTidy = `typeof ${value}==="string"?${bind(isTidyText)}(${value}):typeof ${value}==="boolean"||Number.isFinite(${value})`;
  return `if(!(${isTidy})||++fields>limits.formFields)return false;`;
}

function writeItems(source: Source, each: PlanNode, list: string, depth: number): string {
  const [index, item] = [source.variable(), source.variable()];
  const check = writeValue(source, each, item, depth + 1);
  return `for(let ${index}=0;${index}<${list}.length;${index}++){const ${item}=${list}[${index}];${check}}`;
}

function writeKeys(source: Source, { children }: PlanNode, record: string, depth: number): string {
  const { bind } = source;
  const value = source.variable();
  const isTop = depth === 0;
  const cases = children
    .filter(({ key }) => !TELLING_KEYS.includes(key) && !(isTop && needsSplitting(key)))
    .map(({ key, node }) =>
      node.traits.hasChildren
        ? `case ${bind(key)}:${writeValue(source, node, value, depth + 1)}continue;`
        : `case ${bind(key)}:break;`,
    );
  const tells = [
    ...TELLING_KEYS.map((key) => `key===${bind(key)}`),
    ...(isTop ? [`${bind(needsSplitting)}(key)`] : []),
  ];
  return `for(const key in ${record}){const ${value}=${record}[key];
    switch(key){${cases.join('')}default:if(${tells.join('||')})return false}${writeScalar(source, value)}}`;
}

/** A group without rules below it is kept whole by the output, so it must be a copy and is never tidy. */
function writeValue(source: Source, node: PlanNode, value: string, depth: number): string {
  const { each, children, traits } = node;
  const scalar = `{${writeScalar(source, value)}}`;
  if (!traits.hasChildren || (each && children.length > 0)) return scalar;
  const [fits, inside] = each
    ? [`Array.isArray(${value})`, writeItems(source, each, value, depth)]
    : [`${value}!==undefined&&${value}!==null&&${source.isLiteral(value)}`, writeKeys(source, node, value, depth)];
  return `if(limits.depth>${depth}&&${fits}){${inside}}else${scalar}`;
}

/** Generates the test for the forms of a plan; it throws `EvalError` where the runtime forbids that. */
export function compileTidyTest(root: PlanNode): TidyTest {
  const source = new Source();
  return source.link<TidyTest>(`function(data,limits){let fields=0;${writeValue(source, root, 'data', 0)}return true}`);
}
