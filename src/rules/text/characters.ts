import { BuiltInRule } from '../../rule/FullRule';
import { hasOption } from '../arguments';
import { patternCheck, textCheck, type Coded } from '../checks';

function charactersCheck<Code extends string>(
  code: Code,
  option: unknown,
  unicode: string,
  ascii: string,
): Coded<Code> {
  const allowed = hasOption(option, 'ascii') ? ascii : unicode;
  // Searching for one wrong character needs no backtracking stack, however long the text.
  const stray = new RegExp(`[^${allowed}]`, 'u');
  return textCheck(code, (text) => text !== '' && !stray.test(text), { pattern: `^[${allowed}]+$` });
}

/** Only letters, of any script unless `ascii` is given. */
export class Alpha extends BuiltInRule<'alpha'> {
  constructor(option?: 'ascii') {
    super(charactersCheck('alpha', option, '\\p{L}\\p{M}', 'a-zA-Z'));
  }
}

/** Only letters and digits, of any script unless `ascii` is given. */
export class AlphaNum extends BuiltInRule<'alpha_num'> {
  constructor(option?: 'ascii') {
    super(charactersCheck('alpha_num', option, '\\p{L}\\p{M}\\p{N}', 'a-zA-Z0-9'));
  }
}

/** Only letters, digits, dashes and underscores, of any script unless `ascii` is given. */
export class AlphaDash extends BuiltInRule<'alpha_dash'> {
  constructor(option?: 'ascii') {
    super(charactersCheck('alpha_dash', option, '\\p{L}\\p{M}\\p{N}_-', 'a-zA-Z0-9_-'));
  }
}

/** Text of nothing but the 128 ASCII characters. */
// eslint-disable-next-line no-control-regex -- ASCII includes them
export const ASCII_TEXT = /^[\x00-\x7f]*$/;

/** Only ASCII characters. */
export class Ascii extends BuiltInRule<'ascii'> {
  constructor() {
    super(patternCheck('ascii', ASCII_TEXT));
  }
}

/** Text without upper-case letters. */
export class Lowercase extends BuiltInRule<'lowercase'> {
  constructor() {
    super(textCheck('lowercase', (text) => text === text.toLowerCase()));
  }
}

/** Text without lower-case letters. */
export class Uppercase extends BuiltInRule<'uppercase'> {
  constructor() {
    super(textCheck('uppercase', (text) => text === text.toUpperCase()));
  }
}
