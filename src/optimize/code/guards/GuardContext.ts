import type { PlanNode, Step } from '../../../engine/plan/nodes';
import type { FieldTraits, Reference } from '../../../authoring';
import { isBlank } from '../../../support/values';
import type { Source } from '../Source';
import type { Operand, FieldVariables } from '../FieldVariables';

/** What a guard is written with. */
export interface GuardContext {
  readonly variables: FieldVariables;
  readonly step: Step;
  readonly source: Source;
  readonly flags: number;
  /** The variable that holds the value. */
  readonly value: string;
  readonly traits: FieldTraits;
  /** The kinds that earlier guards have shown the value to be. */
  readonly known: FieldTraits['types'];
  /** Set when the value is absent or null; otherwise it is never `undefined`. */
  readonly isEmpty: boolean;
  readonly bind: Source['bind'];
  readonly other: (reference: Reference) => Operand | undefined;
  readonly neighbour: (key: string) => Operand | undefined;
  /** Whether equal values stay equal when a field's rules prepare them. */
  readonly isPredictable: (node: PlanNode) => boolean;
}

/** Whether a text is not blank; its first character nearly always settles that. */
export const isVisible = (text: string, bind: Source['bind']): string =>
  `(${text}.length>0&&((${text}.charCodeAt(0)-33>>>0)<94||!${bind(isBlank)}(${text})))`;

/** An expression about another field, which the rows of a list below it work out only once, since it may be large. */
export function once({ holder }: Operand, code: string, { variables, source }: GuardContext): string {
  if (holder === variables.parent) return code;
  const known = source.variable();
  holder.locals.push(known);
  return `(${known}??=${code})`;
}
