import { BuiltInRule } from '../rule/FullRule';
import type { FieldTraits } from '../rule/traits';
import { refuse } from '../errors/RuleDefinitionError';
import { toBoolean, toNumber } from '../support/scalars';
import { isList, isPlain } from '../support/values';
import type { Coded } from './checks';

function flag<Code extends 'nullable' | 'sometimes' | 'bail'>(code: Code): Coded<Code> {
  return { code, declare: (traits) => void (traits[code] = true) };
}

/** Lets `null` and blank text pass every rule but the presence rules; the output is `null`. */
export class Nullable extends BuiltInRule<'nullable'> {
  constructor() {
    super(flag('nullable'));
  }
}

/** Another name for `Nullable`. */
export class Optional extends Nullable {}

/** Skips every rule, the presence rules too, when the field is absent. */
export class Sometimes extends BuiltInRule<'sometimes'> {
  constructor() {
    super(flag('sometimes'));
  }
}

/** Ends the field at its first failure. */
export class Bail extends BuiltInRule<'bail'> {
  constructor() {
    super(flag('bail'));
  }
}

const trim = (value: unknown) => (typeof value === 'string' ? value.trim() : value);

/** Trims a string before the other rules see it. */
export class Trim extends BuiltInRule<'trim'> {
  constructor() {
    super({ code: 'trim', declare: (traits) => traits.preparers.push(trim) });
  }
}

/** A rule string can only spell text, so the field's type says what the text means. */
function readDefault(values: readonly unknown[], { types, nullable }: FieldTraits): unknown {
  const [first] = values;
  // Each output gets a copy of its own to change.
  if (typeof first !== 'string') return isList(first) || isPlain(first) ? structuredClone(first) : first;
  if (nullable && first === 'null') return null;
  if (types.list) return first === '[]' ? [] : [...values];
  const text = values.join();
  if (types.string) return text;
  if (types.boolean) return toBoolean(text) ?? text;
  return types.number && !Number.isNaN(toNumber(text)) ? toNumber(text) : text;
}

/** Fills an absent field before the other rules see it. */
export class Default extends BuiltInRule<'default'> {
  constructor(value: unknown, ...moreItems: string[]) {
    if (value === undefined) refuse('give the value, as in default:10. Write an empty text as default:"".');
    const values = [value, ...moreItems];
    super({
      code: 'default',
      declare: (traits) =>
        traits.preparers.push((given) => (given === undefined ? readDefault(values, traits) : given)),
      jsonSchema: (traits) => ({ default: readDefault(values, traits) }),
    });
  }
}
