import type { Limits } from '../../../options/CallOptions';
import type { PlanNode } from '../../../engine/plan/nodes';
import { Source } from '../Source';
import { isPlainKey, literalCode, plainKeyCode, normalisedScalarCode } from './normalised';

/** True only when a posted form is normalised; it serves where the form pass cannot, or has given up. */
export type NormalisedTest = (data: unknown, limits: Limits) => boolean;

function writeScalar(source: Source, value: string): string {
  return `if(!${normalisedScalarCode(source, value)}||++fields>limits.formFields)return false;`;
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
    .filter(({ key }) => isPlainKey(key, isTop))
    .map(({ key, node }) =>
      node.traits.hasChildren
        ? `case ${bind(key)}:${writeValue(source, node, value, depth + 1)}continue;`
        : `case ${bind(key)}:break;`,
    );
  return `for(const key in ${record}){const ${value}=${record}[key];
    switch(key){${cases.join('')}default:if(!(${plainKeyCode(source, isTop)}))return false}${writeScalar(source, value)}}`;
}

/** A group without rules below it is kept whole by the output, so it must be a copy and is never normalised. */
function writeValue(source: Source, node: PlanNode, value: string, depth: number): string {
  const { each, children, traits } = node;
  const scalar = `{${writeScalar(source, value)}}`;
  if (!traits.hasChildren || (each && children.length > 0)) return scalar;
  const [fits, inside] = each
    ? [`Array.isArray(${value})`, writeItems(source, each, value, depth)]
    : [literalCode(source, value), writeKeys(source, node, value, depth)];
  return `if(limits.depth>${depth}&&${fits}){${inside}}else${scalar}`;
}

/** Generates the test for the forms of a plan; it throws `EvalError` where the runtime forbids that. */
export function compileNormalisedTest(root: PlanNode): NormalisedTest {
  const source = new Source();
  return source.link<NormalisedTest>(
    `function(data,limits){let fields=0;${writeValue(source, root, 'data', 0)}return true}`,
  );
}
