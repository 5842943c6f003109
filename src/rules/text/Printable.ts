import type { English } from '../../authoring';
import { PatternRule } from '../TextRule';

// eslint-disable-next-line no-control-regex -- they are what it is about
const NO_CONTROLS = /^[^\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]*$/;

/** Text without control characters, but for tabs and line breaks. */
export class Printable extends PatternRule<'printable'> {
  static override readonly english: English = { printable: ':attribute must not contain control characters' };

  constructor() {
    super({ code: 'printable' }, NO_CONTROLS);
  }
}
