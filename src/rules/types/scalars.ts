import { BuiltInRule } from '../../rule/FullRule';
import { valueCheck } from '../checks';

/** A string. */
export class StringRule extends BuiltInRule<'string'> {
  constructor() {
    super({
      code: 'string',
      type: 'string',
      takesOneValue: true,
      test: (value) => typeof value === 'string',
      guard: ({ value }) => `typeof ${value}==="string"`,
      jsonSchema: () => ({ type: 'string' }),
    });
  }
}

/** Exactly `null`. */
export class NullRule extends BuiltInRule<'null'> {
  constructor() {
    super(valueCheck('null', (value) => value === null, { type: 'null', jsonSchema: () => ({ type: 'null' }) }));
  }
}
