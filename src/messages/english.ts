/** The messages that belong to no one rule. */
export const ENGINE_ENGLISH = {
  container: ':attribute must be a list or an object',
  invalid: ':attribute is invalid',
  object: ':attribute must be an object',
  required: ':attribute is required',
  unknown_key: ':attribute is not an allowed field',
  dotted_key: ':attribute was sent as one key with a dot in it, but is expected as nested fields',
  form_conflict: ':attribute was sent both as a value and as a group of fields',
  'hint.boolean': ':attribute must be a single value, not a boolean',
  'hint.list': ':attribute must be a single value, not a list',
  'hint.no_size': ':attribute must be text, a number, a list or a file',
  'hint.null': ':attribute must not be null',
  'hint.object': ':attribute must be a single value, not an object',
  'limit.depth': ':attribute is nested deeper than the limit of :max {max, plural, one {level} other {levels}}',
  'limit.errors': 'validation stopped at the limit of :max {max, plural, one {error} other {errors}}',
  'limit.form_fields': 'the form has more than the limit of :max {max, plural, one {field} other {fields}}',
  'attributes.$': 'value',
};
