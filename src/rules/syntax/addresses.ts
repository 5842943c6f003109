import validatorIsIp from 'validator/lib/isIP.js';
import type { English, JsonSchema } from '../../authoring';
import { PatternRule, TextRule } from '../TextRule';

/** validator also takes a zone, as in `fe80::1%eth0`, which is no part of an address. */
export const isIp = (version?: 4 | 6) => (text: string) =>
  text.length <= 45 && !text.includes('%') && validatorIsIp(text, version);

/** A rule for the IP addresses of one version, or of both. */
abstract class IpRule<Name extends string> extends TextRule<Name> {
  readonly #version: 4 | 6 | undefined;

  constructor(code: Name, version?: 4 | 6) {
    super({ code });
    this.#version = version;
  }

  protected acceptsText(text: string): boolean {
    return isIp(this.#version)(text);
  }

  override keywords(): JsonSchema {
    const version = this.#version;
    return {
      type: 'string',
      ...(version ? { format: `ipv${version}` } : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }),
    };
  }
}

/** An IPv4 or IPv6 address. */
export class Ip extends IpRule<'ip'> {
  static override readonly english: English = { ip: ':attribute must be a valid IP address' };

  constructor() {
    super('ip');
  }
}

/** An IPv4 address. */
export class Ipv4 extends IpRule<'ipv4'> {
  static override readonly english: English = { ipv4: ':attribute must be a valid IPv4 address' };

  constructor() {
    super('ipv4', 4);
  }
}

/** An IPv6 address. */
export class Ipv6 extends IpRule<'ipv6'> {
  static override readonly english: English = { ipv6: ':attribute must be a valid IPv6 address' };

  constructor() {
    super('ipv6', 6);
  }
}

/** A MAC address, with colons, dashes or dots. */
export const MAC_ADDRESS =
  /^(?:[\da-fA-F]{2}([:-])(?:[\da-fA-F]{2}\1){4}[\da-fA-F]{2}|(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4})$/;

/** A MAC address, with colons, dashes or dots. */
export class MacAddress extends PatternRule<'mac_address'> {
  static override readonly english: English = { mac_address: ':attribute must be a valid MAC address' };

  constructor() {
    super({ code: 'mac_address' }, MAC_ADDRESS);
  }
}
