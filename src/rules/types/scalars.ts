import { TypeRule, type DeclaredCheck, type English, type Failure, type JsonSchema } from '../../authoring';
import { notOneValue } from '../hints';

/** A string. */
export class StringRule extends TypeRule<string, 'string'> {
  static override readonly english: English = { string: ':attribute must be a string' };

  constructor() {
    super({ code: 'string', traits: { type: 'string' } });
  }

  override accepts(value: unknown): boolean {
    return typeof value === 'string';
  }

  override explain(value: unknown): Failure {
    return notOneValue(value, false);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string' };
  }
}

/** Exactly `null`. */
export class NullRule extends TypeRule<null, 'null'> {
  static override readonly english: English = { null: ':attribute must be null' };

  constructor() {
    super({ code: 'null', traits: { type: 'null' } });
  }

  override accepts(value: unknown): boolean {
    return value === null;
  }

  override declaredCheck(): DeclaredCheck {
    return { contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'null' };
  }
}
