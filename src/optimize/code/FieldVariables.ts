import type { PlanNode } from '../../engine/plan/nodes';
import type { FieldTraits, Reference } from '../../authoring';
import { NO_RULES, type Place } from '../../authoring/FieldNode';
import { WILDCARD } from '../../support/paths';
import { isOrdinaryKey, locate } from '../declarations';
import type { Source } from './Source';

/** A name, or the variable that counts a list's items. */
export type Key = string | { readonly index: string };

/** A field as generated code has it. */
export interface FieldVariables {
  readonly node: PlanNode;
  readonly parent: FieldVariables | undefined;
  /** Its key in the rules. */
  readonly name: string | typeof WILDCARD | undefined;
  /** For an item of a list, the variable that holds its position. */
  readonly index?: string | undefined;
  /** The variable that holds its value as sent. */
  readonly sent: string;
  /** The variable that holds its prepared value. */
  readonly value: string;
  /** On a numeric or date field, the variable with the value parsed as a number or a day, or `NaN`. */
  readonly reading: string | undefined;
  /** The expressions for the keys on the way to it, if the code knows them without a `Field`. */
  readonly keys: readonly Key[] | undefined;
  /** An expression for a new `Field` that the walk can take over. */
  readonly fresh: string;
  /** An expression for its `Field`, made on first use. */
  readonly field: string;
  /** The container that its children are read from, if the code does that itself. */
  readonly shape: 'list' | 'object' | undefined;
  /** Its named children, whose values are all read before any is checked. */
  readonly children: Map<string, FieldVariables>;
  /** Variables that its rules need for as long as it is walked. */
  readonly locals: string[];
}

/** The expression for a key. */
export const keyCode = (key: Key, { bind }: Source): string => (typeof key === 'string' ? bind(key) : key.index);

/** The expression for a dotted path, with the text between its positions joined beforehand. */
export function dottedCode(keys: readonly Key[], { bind }: Source): string {
  const parts: string[] = [];
  let text = '';
  keys.forEach((key, at) => {
    if (at > 0) text += '.';
    if (typeof key === 'string') text += key;
    else {
      parts.push(bind(text), key.index);
      text = '';
    }
  });
  return (text || parts.length === 0 ? [...parts, bind(text)] : parts).join('+');
}

/** Another field's value, as an expression. */
export interface Operand {
  readonly value: string;
  readonly sent: string;
  readonly traits: FieldTraits;
  readonly reading?: string | undefined;
  /** The object that it is a key of. */
  readonly holder: FieldVariables;
  /** Left out for a field without rules. */
  readonly node?: PlanNode;
}

/** The value under a key of an object that the code has in hand. */
export function operandUnder(parent: FieldVariables | undefined, key: string, source: Source): Operand | undefined {
  if (parent?.shape !== 'object' || !isOrdinaryKey(key)) return undefined;
  const child = parent.children.get(key);
  if (child)
    return child.node.choice
      ? undefined
      : {
          holder: parent,
          value: child.value,
          sent: child.sent,
          reading: child.reading,
          traits: child.node.traits,
          node: child.node,
        };
  return parent.node.childNode(key)
    ? undefined
    : {
        holder: parent,
        value: source.member(parent.value, key),
        sent: source.member(parent.value, key),
        traits: NO_RULES.traits,
      };
}

/** What a reference means from a field, if it is a key of an object on the way there. */
export function operandFor(
  variables: FieldVariables,
  place: Place,
  reference: Reference,
  source: Source,
): Operand | undefined {
  const found = locate(reference, place);
  let holder: FieldVariables | undefined = variables;
  for (let level = 0; level < (found?.levelsUp ?? 0); level++) holder = holder?.parent;
  return found && operandUnder(holder, found.key, source);
}
