import { Field } from '../../authoring/Field';
import type { PlanNode } from '../../engine/plan/nodes';
import type { Plan } from '../../engine/plan/Plan';
import type { Settings } from '../../options/settings';
import { keyOf, WILDCARD } from '../../support/paths';
import { getOrCreate } from '../../support/values';
import { casesBelow, checksOf, rootCases, type Case } from './cases';
import { controlOf, type Control } from './controls';
import type { RowOrder } from './formData';
import type { Keys } from './names';

/** The names that `oldInput` leaves out too. */
const PASSWORD = /passw(?:or)?d|passphrase|pwd/i;

/** These show no text that was typed, so a name such as `show_password` does not make them secret. */
const WITHOUT_TEXT: readonly Control['type'][] = ['checkbox', 'select', 'file', 'group'];

/** Finds the rules of a form's fields by their keys. */
export class FormFields {
  readonly #cases = new Map<string, readonly Case[]>();
  readonly #order: RowOrder;

  constructor(plan: Plan, slots: readonly object[], settings: Settings, data: unknown, order: RowOrder) {
    const root = new Field<PlanNode>({ data, settings }, undefined, undefined, slots, plan.root, data);
    this.#cases.set(keyOf([]), rootCases(root));
    this.#order = order;
  }

  /** The cases of a field; none where it has no rules. */
  casesOf(keys: Keys): readonly Case[] {
    return getOrCreate(this.#cases, keyOf(keys), () =>
      casesBelow(this.casesOf(keys.slice(0, -1)), keys.at(-1)!, this.#order),
    );
  }

  /** The cases that a field is drawn by. One that only confirms another is drawn as that other is. */
  casesToDraw(keys: Keys): readonly Case[] {
    const own = this.casesOf(keys);
    const confirmed = own.length === 0 && this.#confirmedBy(keys);
    return confirmed ? this.casesOf(confirmed) : own;
  }

  /** The control of a field that has cases to draw. */
  controlOf(keys: Keys): Control {
    const cases = this.casesToDraw(keys);
    const control = controlOf(cases);
    if (WITHOUT_TEXT.includes(control.type)) return control;
    const confirmed = this.#confirmedBy(keys);
    const related = [keys, ...(confirmed ? [confirmed] : []), ...cases.flatMap((one) => equalFields(one, keys))];
    const isSecret = (other: Keys) =>
      other.some((key) => PASSWORD.test(key)) || controlOf(this.casesOf(other)).type === 'password';
    return related.some(isSecret) ? { type: 'password' } : control;
  }

  /** The neighbour whose rules demand that this field repeats it, as `confirmed` does. */
  #confirmedBy(keys: Keys): Keys | undefined {
    const above = keys.slice(0, -1);
    const neighbours = this.casesOf(above).flatMap(({ field }) =>
      field.node.companionKeys.size > 0 ? field.node.children : [],
    );
    return neighbours
      .map(({ key }) => [...above, key])
      .find((other) =>
        this.casesOf(other).some((one) => equalFields(one, other).some((equal) => keyOf(equal) === keyOf(keys))),
      );
  }
}

/** The keys of the fields that must hold the same value as the one at `keys`. */
function equalFields(one: Case, keys: Keys): Keys[] {
  const { pattern, scope } = one.field.place;
  const start = keys.slice(0, keys.length - pattern.length + scope.depth);
  return checksOf(one)
    .flatMap((check) => check.comparisons ?? [])
    .filter(({ by, operator }) => by === 'value' && operator === '===')
    .map(({ field, suffix }) =>
      field
        ? [
            ...start,
            ...field.pattern.map((key, at) => (key === WILDCARD ? (keys[start.length + at] ?? '0') : String(key))),
          ]
        : [...keys.slice(0, -1), `${keys.at(-1)}${suffix}`],
    );
}
