import { Validator as CoreValidator } from './core/Validator';
import { environmentOf, type Options } from './environments';

/** Validates one piece of data and keeps the result. */
export class Validator<Output = Record<string, unknown>> extends CoreValidator<Output> {
  constructor(data: unknown, options?: Options) {
    super(data, options, environmentOf(options));
  }
}
