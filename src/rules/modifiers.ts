import { FullRule } from '../authoring';

/** Lets `null` and blank text pass every rule but the presence rules; the output is `null`. */
export class Nullable extends FullRule<'nullable'> {
  constructor() {
    super({ code: 'nullable', traits: { nullable: true } });
  }
}

/** Another name for `Nullable`. */
export class Optional extends Nullable {}

/** Skips every rule, the presence rules too, when the field is absent. */
export class Sometimes extends FullRule<'sometimes'> {
  constructor() {
    super({ code: 'sometimes', traits: { sometimes: true } });
  }
}

/** Ends the field at its first failure. */
export class Bail extends FullRule<'bail'> {
  constructor() {
    super({ code: 'bail', traits: { bail: true } });
  }
}

/** Posted text keeps its outer spaces, whatever the field is called. */
export class Untrimmed extends FullRule<'untrimmed'> {
  constructor() {
    super({ code: 'untrimmed', traits: { untrimmed: true } });
  }
}
