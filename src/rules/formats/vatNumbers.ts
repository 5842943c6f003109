import { validate as at } from 'stdnum/lib/cjs/at/uid.js';
import { validate as be } from 'stdnum/lib/cjs/be/vat.js';
import { validate as ch } from 'stdnum/lib/cjs/ch/vat.js';
import { validate as cy } from 'stdnum/lib/cjs/cy/vat.js';
import { validate as de } from 'stdnum/lib/cjs/de/vat.js';
import { validate as dk } from 'stdnum/lib/cjs/dk/cvr.js';
import { validate as ee } from 'stdnum/lib/cjs/ee/kmkr.js';
import { validate as es } from 'stdnum/lib/cjs/es/nif.js';
import { validate as fi } from 'stdnum/lib/cjs/fi/alv.js';
import { validate as fr } from 'stdnum/lib/cjs/fr/tva.js';
import { validate as gb } from 'stdnum/lib/cjs/gb/vat.js';
import { validate as gr } from 'stdnum/lib/cjs/gr/vat.js';
import { validate as hr } from 'stdnum/lib/cjs/hr/oib.js';
import { validate as hu } from 'stdnum/lib/cjs/hu/anum.js';
import { validate as ie } from 'stdnum/lib/cjs/ie/vat.js';
import { validate as it } from 'stdnum/lib/cjs/it/iva.js';
import { validate as lt } from 'stdnum/lib/cjs/lt/pvm.js';
import { validate as lu } from 'stdnum/lib/cjs/lu/tva.js';
import { validate as lv } from 'stdnum/lib/cjs/lv/pvn.js';
import { validate as mt } from 'stdnum/lib/cjs/mt/vat.js';
import { validate as nl } from 'stdnum/lib/cjs/nl/btw.js';
import { validate as no } from 'stdnum/lib/cjs/no/mva.js';
import { validate as pl } from 'stdnum/lib/cjs/pl/nip.js';
import { validate as pt } from 'stdnum/lib/cjs/pt/nif.js';
import { validate as ro } from 'stdnum/lib/cjs/ro/cif.js';
import { validate as se } from 'stdnum/lib/cjs/se/vat.js';
import { validate as si } from 'stdnum/lib/cjs/si/ddv.js';
import { bg, cz, sk, type VatCheck } from './vatCorrections';

/** Swiss and Norwegian numbers end in a word for VAT, which people leave out. */
const withSuffix = (number: string, suffix: string) => (/\d$/.test(number) ? number + suffix : number);

/** The check of each country's numbers, by the prefix that they start with. */
export const VAT_CHECKS: Readonly<Partial<Record<string, VatCheck>>> = {
  AT: at,
  BE: be,
  BG: bg,
  // A Swiss number starts with CHE, which stdnum wants to see whole.
  CH: (number) => ch(`CH${withSuffix(number, 'MWST')}`),
  CY: cy,
  CZ: cz,
  DE: de,
  DK: dk,
  EE: ee,
  EL: gr,
  ES: es,
  FI: fi,
  FR: fr,
  GB: gb,
  HR: hr,
  HU: hu,
  IE: ie,
  IT: it,
  LT: lt,
  LU: lu,
  LV: lv,
  MT: mt,
  NL: nl,
  NO: (number) => no(withSuffix(number, 'MVA')),
  PL: pl,
  PT: pt,
  RO: ro,
  SE: se,
  SI: si,
  SK: sk,
  XI: gb,
};

/** The countries whose numbers do not simply start with their own code; the usual prefix comes first. */
const OTHER_PREFIXES: Readonly<Partial<Record<string, readonly string[]>>> = {
  AX: ['FI'],
  GB: ['GB', 'XI'],
  GR: ['EL'],
  IM: ['GB'],
  MC: ['FR'],
};

/** The prefixes of a country's VAT numbers; none if they cannot be checked. */
export function vatPrefixesOf(country: string): readonly string[] {
  return OTHER_PREFIXES[country] ?? (VAT_CHECKS[country] ? [country] : []);
}
