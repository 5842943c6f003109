import type { Catalogue } from '../../messages/catalogue';

const normalizeTag = (tag: string) => tag.trim().toLowerCase().replaceAll('_', '-');
const languageOf = (tag: string) => tag.split('-')[0]!;

function wantedTags(header: string): string[] {
  const ranked = header.split(',', 32).map((entry) => {
    const [tag = '', ...parameters] = entry.split(';');
    const weight = parameters
      .map((parameter) => parameter.trim().toLowerCase())
      .find((parameter) => parameter.startsWith('q='));
    return { tag: normalizeTag(tag), weight: weight === undefined ? 1 : Number(weight.slice(2)) };
  });
  return ranked
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight - one.weight)
    .map(({ tag }) => tag);
}

/** The one of these catalogues that an `Accept-Language` header likes best, if any. */
export function pickLocale(
  acceptLanguage: string | null | undefined,
  locales: Readonly<Record<string, Catalogue>>,
): Catalogue | undefined {
  const offered = new Map(Object.entries(locales).map(([tag, catalogue]) => [normalizeTag(tag), catalogue]));
  for (const tag of wantedTags(acceptLanguage ?? '')) {
    const language = languageOf(tag);
    const related = [...offered.keys()].find((other) => languageOf(other) === language);
    if (related !== undefined) return offered.get(tag) ?? offered.get(language) ?? offered.get(related);
  }
  return undefined;
}
