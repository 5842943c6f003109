/**
 * Importing this turns mistakes in literal rules into compile errors. It does nothing at run time.
 *
 * A rule of your own needs an argument for each required parameter of its factory or constructor. The date rules and
 * `gt`, `gte`, `lt` and `lte` may name any field, since their argument may also be a value.
 *
 * An error stands on the faulty field or item. For a mistake inside `when`, `anyOf`, `variant` or `keys`, it stands on
 * that whole call, or on its field, in these cases:
 * - in `new Schema(rules, options)`, since the compiler reads the rules before the options, which may add names
 *   (`kernel.make(rules, options)` has no such limit);
 * - where the call is kept in a variable, or stands in `new All()`;
 * - for a rule that names a field without rules, since that field could lie outside the call.
 *
 * With this import, `ConstructorParameters<typeof Schema>` and `Parameters<typeof when>` need their last item, which may
 * be `undefined`.
 *
 * @module
 */

import type {} from './written';

declare module './written' {
  interface Checks {
    readonly strict: true;
  }
}
