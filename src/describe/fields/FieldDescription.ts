import type { DeclaredCheck, ViolationParams } from '../../authoring';
import type { FieldMeta } from '../../options/CallOptions';

/** One rule of a field, as `fields()` lists it. */
export interface RuleDescription {
  /** The code of the rule, as in its violations; `custom` for a function. */
  code: string;
  /** Its arguments by name, such as `{ max: 80 }`. */
  params: ViolationParams;
  /** Set when the rule holds only in some branches of a `when`, a `variant` or an `anyOf`. */
  conditional?: true;
}

/** One field of a schema, as `fields()` lists it. */
export interface FieldDescription {
  /** The path as rules spell it, such as `items.*.qty`; `$` for the data itself. */
  path: string;
  /** What messages call the field. */
  label: string;
  /** The field must be there whenever its parent is, whatever the rest of the data holds. */
  required: boolean;
  /** A rule such as `nullable` allows null. */
  nullable: boolean;
  /** The kind of value; `container` is a list or an object, and `any` means that the rules name no one kind. */
  type: NonNullable<DeclaredCheck['type']> | 'any';
  /** The rules as they were written. */
  rules: RuleDescription[];
  /** The values to choose from; on a list, for each item. */
  choices?: (string | number | boolean)[];
  /** The fixed value that fills the field when it is absent. */
  default?: unknown;
  /** What `meta()`, or the option `meta` of a nested schema, says about the field. */
  meta?: FieldMeta;
}
