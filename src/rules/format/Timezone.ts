import type { English } from '../../rule';
import { canonicalTimeZone } from '../../support/timeZones';
import { optionArguments } from '../arguments';
import { TextRule } from '../TextRule';

const REGIONS =
  /* @__PURE__ */ 'africa america antarctica arctic asia atlantic australia europe indian pacific utc'.split(' ');

function isZone(name: string, regions: readonly string[] | undefined): boolean {
  const parts = name.split('/', 4);
  if (regions && !regions.includes(parts[0]!.toLowerCase())) return false;
  if (name === 'UTC') return true;
  const canonical = /^[A-Z]/.test(name) ? canonicalTimeZone(name) : undefined;
  if (canonical === undefined) return false;
  // Intl ignores case. It also answers some current names with older ones, whose case then proves nothing.
  if (canonical.toLowerCase() === name.toLowerCase()) return canonical === name;
  return !regions || parts.every((part) => /^[A-Z][a-z]/.test(part));
}

/** An IANA time zone such as `Europe/Oslo`; give a region to allow only it, or `all_with_bc` for old names too. */
export class Timezone extends TextRule<'timezone'> {
  static override readonly english: English = { timezone: ':attribute must be a valid time zone' };
  readonly #regions: readonly string[] | undefined;

  constructor(group?: string) {
    super({ code: 'timezone' });
    const [wanted = 'all'] = optionArguments([group], ['all', 'all_with_bc', ...REGIONS]);
    this.#regions = wanted === 'all_with_bc' ? undefined : wanted === 'all' ? REGIONS : [wanted];
  }

  protected acceptsText(text: string): boolean {
    return isZone(text, this.#regions);
  }
}
