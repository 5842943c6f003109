import { BuiltInRule } from '../../rule/FullRule';
import { optionArguments } from '../arguments';
import { patternCheck } from '../checks';

const HEX = '[0-9a-fA-F]';

function uuidPattern(version: string | undefined): RegExp {
  const digit = version === 'max' ? '[fF]' : version === 'nil' || version === '0' ? '0' : HEX;
  const middle = /[1-8]/.test(version ?? '') ? `${version}${HEX}{3}-[89abAB]${HEX}{3}` : `${digit}{4}-${digit}{4}`;
  return new RegExp(`^${digit}{8}-${digit}{4}-${middle}-${digit}{12}$`);
}

/** A UUID; of one version when that is given, from 1 to 8, `nil` or `max`. */
export class Uuid extends BuiltInRule<'uuid'> {
  constructor(version?: number | string) {
    const [wanted] = optionArguments([version], [...'012345678', 'nil', 'max']);
    super(patternCheck('uuid', uuidPattern(wanted), { params: wanted === undefined ? {} : { version: wanted } }));
  }
}

/** A ULID, in either case. */
export class Ulid extends BuiltInRule<'ulid'> {
  constructor() {
    super(patternCheck('ulid', /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/));
  }
}

/** A colour such as `#fff` or `#1a2b3c80`. */
export class HexColor extends BuiltInRule<'hex_color'> {
  constructor() {
    super(patternCheck('hex_color', /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/));
  }
}
