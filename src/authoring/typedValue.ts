import type { PathSegment } from '../support/paths';
import { inOrder } from '../support/postedLists';
import { getOrCreate, isContainer, isPlain, readKey } from '../support/values';
import type { FieldContext } from './FieldContext';

const ROW_NUMBERS = {};

/** What stands for a field in a copy of the form whose text was not trimmed. */
export function findTyped(field: FieldContext, untrimmedForm: unknown): unknown {
  const numbers = field.remember(ROW_NUMBERS, () => new Map<object, string[]>());
  const step = (group: unknown, key: PathSegment) => {
    // The rules make a list of a lone value, and of rows that were posted with gaps in their numbers.
    if (typeof group === 'string' && key === 0) return group;
    if (typeof key === 'string' || !isPlain(group)) return readKey(group, key);
    return readKey(group, getOrCreate(numbers, group, () => inOrder(Object.keys(group)))[key] ?? key);
  };
  const { sent } = field;
  const typed = field.path.reduce(step, untrimmedForm);
  // A value that a rule above has made, by parsing text or as a default, was never typed.
  const isSameValue = typeof typed === 'string' ? typed.trim() === sent : isContainer(typed) && isContainer(sent);
  return isSameValue ? typed : sent;
}
