import { PrepareRule } from '../../rule';

/** Trims a string before the other rules see it. */
export class Trim extends PrepareRule<'trim'> {
  constructor() {
    super({ code: 'trim' });
  }

  prepare(value: unknown): unknown {
    return typeof value === 'string' ? value.trim() : value;
  }
}
