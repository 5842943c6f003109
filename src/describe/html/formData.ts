import { nestFields, type LiteralNames } from '../../engine/form/fieldNames';
import { namedFields } from '../../engine/form/form';
import { UnreadableForm } from '../../engine/form/UnreadableForm';
import type { Limits } from '../../options/CallOptions';
import { inOrder } from '../../support/postedLists';
import { getOrCreate, isIndex, keysOf, readKey } from '../../support/values';
import type { Keys } from './names';

/** A posted form as nested data, with its text untrimmed and its rows under the numbers that they were posted with. */
export function nestPosted(posted: object, limits: Limits, literalNames: LiteralNames): object {
  const named = namedFields(posted);
  if (!named) return posted;
  const fields = [...named];
  for (;;) {
    let taken = 0;
    const counted = function* () {
      for (; taken < fields.length; taken++) yield fields[taken]!;
    };
    try {
      return nestFields(counted(), limits, literalNames);
    } catch (error) {
      if (!(error instanceof UnreadableForm)) throw error;
      // Validation has refused this form too. It is shown as far as it can be read.
      fields.length = taken;
    }
  }
}

/** The value at some keys. */
export const valueAt = (data: unknown, keys: Keys): unknown => keys.reduce(readKey, data);

/** The order of the rows in a form's lists, which may have gaps where rows were removed. */
export class RowOrder {
  readonly #orders = new Map<unknown, { keys: readonly string[]; positions: ReadonlyMap<string, number> }>();

  /** The keys of a list or a map, as validation orders them. */
  keysOf(container: unknown): readonly string[] {
    return this.#orderOf(container).keys;
  }

  /** Where a numbered row stands, from 0. A row that is not there yet counts on from the last. */
  positionOf(container: unknown, key: string): number {
    const { keys, positions } = this.#orderOf(container);
    const distance = Number(key) - Number(keys.at(-1) ?? -1);
    return positions.get(key) ?? (distance > 0 ? keys.length - 1 + distance : Number(key));
  }

  #orderOf(container: unknown) {
    return getOrCreate(this.#orders, container, () => {
      const found = keysOf(container).map(String);
      const keys = found.every(isIndex) ? inOrder(found) : found;
      return { keys, positions: new Map(keys.map((key, at) => [key, at])) };
    });
  }
}
