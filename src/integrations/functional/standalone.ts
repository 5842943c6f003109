import type { ErrorBag } from '../../messages/ErrorBag';
import type { Rules } from '../../authoring/ruleSets';
import { Schema } from '../../Schema';
import type { Options } from '../../environment/FullEnvironment';

/** Makes sync rules a plain function, which gives `null` for valid data and otherwise the bag. */
export function standalone(rules: Rules, options?: Options): (data: unknown) => ErrorBag | null {
  const schema = new Schema(rules, options);
  return (data) => {
    const errors = schema.check(data);
    return errors.isEmpty() ? null : errors;
  };
}
