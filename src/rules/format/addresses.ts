import validatorIsIp from 'validator/lib/isIP.js';
import { BuiltInRule } from '../../rule/FullRule';
import { patternCheck, textCheck } from '../checks';

/** validator also takes a zone, as in `fe80::1%eth0`, which is no part of an address. */
export const isIp = (version?: 4 | 6) => (text: string) =>
  text.length <= 45 && !text.includes('%') && validatorIsIp(text, version);

/** An IPv4 or IPv6 address. */
export class Ip extends BuiltInRule<'ip'> {
  constructor() {
    super(textCheck('ip', isIp(), { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }));
  }
}

/** An IPv4 address. */
export class Ipv4 extends BuiltInRule<'ipv4'> {
  constructor() {
    super(textCheck('ipv4', isIp(4), { format: 'ipv4' }));
  }
}

/** An IPv6 address. */
export class Ipv6 extends BuiltInRule<'ipv6'> {
  constructor() {
    super(textCheck('ipv6', isIp(6), { format: 'ipv6' }));
  }
}

/** A MAC address, with colons, dashes or dots. */
export const MAC_ADDRESS =
  /^(?:[\da-fA-F]{2}([:-])(?:[\da-fA-F]{2}\1){4}[\da-fA-F]{2}|(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4})$/;

/** A MAC address, with colons, dashes or dots. */
export class MacAddress extends BuiltInRule<'mac_address'> {
  constructor() {
    super(patternCheck('mac_address', MAC_ADDRESS));
  }
}
