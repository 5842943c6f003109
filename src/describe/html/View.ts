import { labelOfPath } from '../../authoring/describe';
import { expectField } from '../../engine/plan/knownFields';
import type { Plan } from '../../engine/plan/Plan';
import type { Violation } from '../../messages/Violation';
import type { Settings } from '../../options/settings';
import { keyOf, splitPath, WILDCARD } from '../../support/paths';
import { getOrCreate, isIndex } from '../../support/values';
import { checksOf } from './cases';
import { drawField } from './drawField';
import { nestPosted, RowOrder, valueAt } from './formData';
import type { FormField } from './FormField';
import { FormFields } from './FormFields';
import { fitsInName, idOf, keysOfName, nameOf, type Keys } from './names';

/** One line of the summary of errors. */
export interface SummaryItem {
  /** The id of the field to link to; `undefined` for an error that belongs to no field. */
  readonly id: string | undefined;
  /** The message, not escaped. */
  readonly message: string;
}

/** A form to draw, with its values and errors. */
export interface FormView<Name extends string = string> {
  /** A field, by its input's name or its path. Throws for a field that has no rules. */
  field(name: Name): FormField;
  /**
   * The names of the rows of a list or a map that were posted or are stored, such as `['rows[0]', 'rows[7]']`.
   * A key that is empty or holds a bracket is left out, because no input's name can spell it.
   */
  rows(name: Name): string[];
  /** Every error, in rule order. */
  summary(): SummaryItem[];
}

/** A violation, with the keys of the value that failed and those of the input that posted it. */
interface PlacedError {
  readonly message: string;
  readonly keys: Keys;
  /** Shorter than `keys` where one input posts a whole list. */
  readonly inputKeys: Keys;
}

/** The options of `formView`, once they are checked. */
export interface Shown {
  readonly posted: object | undefined;
  readonly values: object | undefined;
  readonly violations: readonly Violation[];
  readonly idPrefix: string;
}

/** The view that `formView` gives. */
export class View implements FormView {
  readonly #plan: Plan;
  readonly #shown: Shown;
  /** What was posted or, before that, what is stored. */
  readonly #data: object | undefined;
  readonly #order = new RowOrder();
  readonly #fields: FormFields;
  readonly #errors: readonly PlacedError[];
  readonly #messages = new Map<string, string[]>();

  constructor(plan: Plan, slots: readonly object[], settings: Settings, shown: Shown) {
    this.#plan = plan;
    this.#shown = shown;
    this.#data = shown.posted ? nestPosted(shown.posted, settings.limits, plan.root.childByKey) : shown.values;
    this.#fields = new FormFields(plan, slots, settings, this.#data, this.#order);
    this.#errors = shown.violations.map((violation) => this.#place(violation));
    for (const { message, keys, inputKeys } of this.#errors) {
      for (const key of new Set([keyOf(keys), keyOf(inputKeys)]))
        getOrCreate(this.#messages, key, () => []).push(message);
    }
  }

  // Arrow functions, so that a template can take them out of the view.
  readonly field = (name: string): FormField => {
    const keys = this.#keysOf(name, 'field()');
    const cases = this.#fields.casesToDraw(keys);
    const control = this.#fields.controlOf(keys);
    const { field } = cases[0]!;
    const ownKey = this.#fields.casesOf(keys).length > 0 ? field.key! : keys.at(-1)!;

    // A browser posts nothing for an unticked box or an empty multi-select, which must not bring the stored value back.
    const posted = this.#shown.posted && valueAt(this.#data, keys);
    const isPosted =
      !!this.#shown.posted && (posted !== undefined || control.type === 'checkbox' || !!control.isMultiple);
    const stored = valueAt(this.#shown.values, keys);
    const fallback =
      stored === undefined ? checksOf(cases[0]!).find((check) => check.default !== undefined)?.default : stored;
    return drawField({
      name: nameOf(keys) + (name.endsWith('[]') ? '[]' : ''),
      id: idOf(this.#shown.idPrefix, keys),
      label: labelOfPath(field, [...field.path.slice(0, -1), ownKey]),
      errors: [...(this.#messages.get(keyOf(keys)) ?? [])],
      cases,
      control,
      shown: isPosted ? posted : fallback,
      isPosted,
    });
  };

  readonly rows = (name: string): string[] => {
    const keys = this.#keysOf(name, 'rows()');
    const list = valueAt(this.#data, keys);
    // A name that was posted once is a list of one.
    const rowKeys = typeof list === 'string' && list !== '' ? ['0'] : this.#order.keysOf(list);
    const rows = rowKeys.filter(fitsInName).map((key) => [...keys, key]);
    // A client chooses the keys, and must not be able to make `field()` throw.
    return rows.filter((row) => this.#fields.casesOf(row).length > 0).map(nameOf);
  };

  readonly summary = (): SummaryItem[] =>
    this.#errors.map(({ message, inputKeys }) => ({
      id: this.#isField(inputKeys) ? idOf(this.#shown.idPrefix, inputKeys) : undefined,
      message,
    }));

  #isField(keys: Keys): boolean {
    return keys.length > 0 && this.#fields.casesToDraw(keys).length > 0;
  }

  #keysOf(name: string, caller: string): Keys {
    if (typeof name !== 'string') throw new TypeError(`${caller} takes the name of an input, such as "rows[0][qty]".`);
    if (!name.includes('[') && splitPath(name).includes(WILDCARD)) {
      throw new TypeError(`${caller} takes one field, not "${name}". Write the key of a row in place of "*".`);
    }
    const spelled = keysOfName(name, this.#plan.root.childByKey);
    const path = spelled.map((key) => (isIndex(key) ? Number(key) : key));
    const keys = name.includes('[') ? spelled : this.#keysOfPath(path);
    if (this.#isField(keys)) return keys;
    expectField(this.#plan.entries, keys, caller, true);
    throw new TypeError(`${caller} names "${name}", which has no rules.`);
  }

  /** A path counts the rows of a list from 0, whatever numbers they were posted under. `named` are its first keys. */
  #keysOfPath(path: Violation['path'], named: Keys = []): Keys {
    const keys = [...named];
    for (const segment of path.slice(keys.length)) {
      const container = valueAt(this.#data, keys);
      const isRenumbered =
        typeof segment === 'number' && this.#fields.casesOf(keys).some(({ field }) => field.traits.types.list);
      keys.push((isRenumbered && this.#order.keysOf(container)[segment]) || String(segment));
    }
    return keys;
  }

  #place(violation: Violation): PlacedError {
    const { message, path, name } = violation;
    // Only the violations of a form know the name of their input.
    const isNamed = Object.hasOwn(violation, 'name') && path.length > 0 && !name.includes('[][');
    const named = isNamed ? keysOfName(name, this.#plan.root.childByKey) : [];
    const keys = this.#keysOfPath(path, named);
    if (isNamed) return { message, keys, inputKeys: named };
    const input = keys.map((_, at) => keys.slice(0, at)).find((above) => this.#postsWhole(above));
    return { message, keys, inputKeys: input ?? keys };
  }

  /** Whether one control posts a field with all that is below it, as a multi-select or a box of JSON does. */
  #postsWhole(keys: Keys): boolean {
    if (!this.#isField(keys)) return false;
    const parsesText = this.#fields.casesOf(keys).some(({ field }) => field.traits.parsesText);
    return parsesText || this.#fields.controlOf(keys).isMultiple === true;
  }
}
