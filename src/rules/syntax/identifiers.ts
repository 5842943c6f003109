import type { DeclaredCheck, English } from '../../authoring';
import { optionArguments } from '../arguments';
import { PatternRule } from '../TextRule';

const HEX = '[0-9a-fA-F]';

function uuidPattern(version: string | undefined): RegExp {
  const digit = version === 'max' ? '[fF]' : version === 'nil' || version === '0' ? '0' : HEX;
  const middle = /[1-8]/.test(version ?? '') ? `${version}${HEX}{3}-[89abAB]${HEX}{3}` : `${digit}{4}-${digit}{4}`;
  return new RegExp(`^${digit}{8}-${digit}{4}-${middle}-${digit}{12}$`);
}

/** A UUID; of one version when that is given, from 1 to 8, `nil` or `max`. */
export class Uuid extends PatternRule<'uuid'> {
  static override readonly english: English = { uuid: ':attribute must be a valid UUID' };

  constructor(version?: number | string) {
    const [wanted] = optionArguments([version], [...'012345678', 'nil', 'max']);
    super({ code: 'uuid', params: wanted === undefined ? {} : { version: wanted } }, uuidPattern(wanted));
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), format: 'uuid' };
  }
}

/** A ULID, in either case. */
export class Ulid extends PatternRule<'ulid'> {
  static override readonly english: English = { ulid: ':attribute must be a valid ULID' };

  constructor() {
    super({ code: 'ulid' }, /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/);
  }
}

/** A colour such as `#fff` or `#1a2b3c80`. */
export class HexColor extends PatternRule<'hex_color'> {
  static override readonly english: English = { hex_color: ':attribute must be a hexadecimal color' };

  constructor() {
    super({ code: 'hex_color' }, /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/);
  }
}
