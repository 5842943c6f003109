import type { Catalogue } from '../messages/catalogue';
import { en } from '../locales/en';
import type { CallOptions } from '../options';

/** The options of a validated request. Paths sent by a client are never files, so there is no `uploadDirs`. */
export interface RequestOptions extends Omit<CallOptions, 'uploadDirs'> {
  /** Catalogues by language tag, such as `{ de, 'pt-BR': ptBR }`; `Accept-Language` picks among them and English. */
  readonly locales?: Readonly<Record<string, Catalogue>> | undefined;
}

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

/** The catalogue that an `Accept-Language` header likes best, or `undefined` when it likes none. */
export function negotiateLocale(
  acceptLanguage: string | null | undefined,
  locales: Readonly<Record<string, Catalogue>>,
): Catalogue | undefined {
  const offered = new Map(Object.entries({ en, ...locales }).map(([tag, catalogue]) => [normalizeTag(tag), catalogue]));
  for (const tag of wantedTags(acceptLanguage ?? '')) {
    const language = languageOf(tag);
    const related = [...offered.keys()].find((other) => languageOf(other) === language);
    if (related !== undefined) return offered.get(tag) ?? offered.get(language) ?? offered.get(related);
  }
  return undefined;
}

const NO_FOLDERS: readonly string[] = [];

/** The options for one request. */
export function toCallOptions(
  { locales, ...options }: RequestOptions,
  acceptLanguage: string | null | undefined,
): CallOptions {
  const locale = (locales && negotiateLocale(acceptLanguage, locales)) ?? options.locale;
  return { ...options, locale, uploadDirs: NO_FOLDERS };
}
