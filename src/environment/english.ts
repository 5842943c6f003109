import { AnyOf } from '../engine/compose/anyOf';
import { ENGINE_ENGLISH } from '../messages/english';
import type { English } from '../messages/templates';
import * as classes from '../rules/classes';

let gathered: English | undefined;

/** Every built-in message, gathered from the rules. */
export function allEnglish(): English {
  const tables = () => [...Object.values(classes), AnyOf].map(({ english }) => english);
  return (gathered ??= Object.assign({}, ...tables(), ENGINE_ENGLISH) as English);
}
