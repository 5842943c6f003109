import type { Catalogue } from '../../messages/catalogue';

const MOST_ENTRIES = 32;
const MOST_SUBTAGS = 8;

const normalizeTag = (tag: string) => tag.trim().toLowerCase().replaceAll('_', '-');

/** The entries of the header, the most wanted first. A weight of 0 rules a language out. */
function readEntries(header: string): { tag: string; weight: number }[] {
  const entries = header.split(',', MOST_ENTRIES).map((entry) => {
    const [tag = '', ...parameters] = entry.split(';');
    const weight = parameters
      .map((parameter) => parameter.trim().toLowerCase())
      .find((parameter) => parameter.startsWith('q='));
    return { tag: normalizeTag(tag), weight: weight === undefined ? 1 : Number(weight.slice(2)) };
  });
  return entries.filter(({ weight }) => weight >= 0).sort((one, other) => other.weight - one.weight);
}

/** A tag and its shorter forms, as RFC 4647 looks them up: `zh-hant-tw`, `zh-hant`, `zh`. */
function truncationsOf(tag: string): string[] {
  const subtags = tag.split('-', MOST_SUBTAGS);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** The script that a tag is usually written in, where the runtime knows it: `Hant` for `zh-TW`. */
function scriptOf(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

/** The offered tag that is nearest to a wanted one: itself, a shorter form, or another form of its language. */
function nearestTag(wanted: string, offered: readonly string[]): string | undefined {
  const truncations = truncationsOf(wanted);
  const sameLanguage = offered.filter((tag) => tag.split('-')[0] === truncations.at(-1));
  if (sameLanguage.length < 2) return sameLanguage[0];
  const nearestFirst = [...truncations.filter((tag) => sameLanguage.includes(tag)), ...sameLanguage];
  // Browsers send `zh-TW` with no script, and its readers want `zh-Hant` rather than `zh` or `zh-Hans`.
  const script = scriptOf(wanted);
  return nearestFirst.find((tag) => scriptOf(tag) === script) ?? nearestFirst[0];
}

/** The catalogue that best fits an `Accept-Language` header, if any does. */
export function pickLocale(
  acceptLanguage: string | null | undefined,
  locales: Readonly<Record<string, Catalogue>>,
): Catalogue | undefined {
  const catalogues = new Map(Object.entries(locales).map(([tag, catalogue]) => [normalizeTag(tag), catalogue]));
  const entries = readEntries(acceptLanguage ?? '');
  const weights = new Map(entries.map(({ tag, weight }) => [tag, weight]));
  // The longest entry that covers a tag decides, so `pt;q=0, pt-BR` allows pt-BR.
  const isRuledOut = (tag: string) => weights.get(truncationsOf(tag).find((one) => weights.has(one)) ?? tag) === 0;
  const offered = [...catalogues.keys()].filter((tag) => !isRuledOut(tag));

  for (const { tag, weight } of entries) {
    const nearest = weight > 0 ? nearestTag(tag, offered) : undefined;
    if (nearest !== undefined) return catalogues.get(nearest);
  }
  return undefined;
}
