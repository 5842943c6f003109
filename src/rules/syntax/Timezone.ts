import type { English } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { canonicalTimeZone, timeZonesOf } from '../../support/timeZones';
import { optionArguments } from '../arguments';
import { TextRule } from '../TextRule';

const REGIONS =
  /* @__PURE__ */ 'africa america antarctica arctic asia atlantic australia europe indian pacific utc'.split(' ');

/** Offsets, and UTC as servers and containers name it. */
const FIXED_ZONE = /^Etc\/(?:UTC|GMT(?:[+-]\d\d?)?)$/;
/** Intl also takes names that IANA never had, and whose meaning differs by country, such as `IST`. */
const NOT_OF_IANA = /^(?!(?:[CEMW]ET|[EHM]ST|GMT|UCT|UTC|PRC|RO[CK])$)...$|^SystemV/;

function isZone(name: string, regions: readonly string[] | undefined): boolean {
  const parts = name.split('/', 4);
  const region = parts[0]!.toLowerCase();
  if (regions && !regions.includes(region)) return false;
  if (name === 'UTC') return true;
  if (regions && region === 'etc') return FIXED_ZONE.test(name) && canonicalTimeZone(name) !== undefined;
  const isName = parts.every((part) => /^[A-Z]/.test(part)) && !NOT_OF_IANA.test(name);
  const canonical = isName ? canonicalTimeZone(name) : undefined;
  if (canonical === undefined) return false;
  // Intl ignores case. It also answers some current names with older ones, whose case then proves nothing.
  if (canonical.toLowerCase() === name.toLowerCase()) return canonical === name;
  return !regions || parts.every((part) => /^[A-Z][a-z]/.test(part));
}

function zonesOfCountry(given: string | undefined): readonly (string | undefined)[] {
  const country = String(given ?? '').trim();
  if (!/^[a-z]{2}$/i.test(country)) refuse('give a country by its two letters, as in timezone:per_country,NO.');
  const zones = timeZonesOf(country);
  return zones?.length ? zones : refuse(`this runtime knows no time zones of the country "${country}".`);
}

/** An IANA time zone such as `Europe/Oslo`; give a region, `per_country` and a country, or `all_with_bc` for old names too. */
export class Timezone extends TextRule<'timezone'> {
  static override readonly english: English = { timezone: ':attribute must be a valid time zone' };
  readonly #regions: readonly string[] | undefined;
  readonly #zones: readonly (string | undefined)[] | undefined;

  constructor(group?: string, country?: string) {
    super({ code: 'timezone' });
    const [wanted = 'all'] = optionArguments([group], ['all', 'all_with_bc', 'per_country', ...REGIONS]);
    if (wanted === 'per_country') this.#zones = zonesOfCountry(country);
    else if (country !== undefined) refuse('a country goes with per_country, as in timezone:per_country,NO.');
    this.#regions = wanted === 'all_with_bc' ? undefined : REGIONS.includes(wanted) ? [wanted] : [...REGIONS, 'etc'];
  }

  protected acceptsText(text: string): boolean {
    return isZone(text, this.#regions) && (this.#zones?.includes(canonicalTimeZone(text)) ?? true);
  }
}
