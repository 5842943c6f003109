import type { Catalogue } from '../../messages/catalogue';
import type { CallOptions } from '../../options/CallOptions';
import { pickLocale } from './languages';

/** The options of a validated request: no `uploadDirs`, as a client's path is never a file, and no `only`, as it has output. */
export interface RequestOptions extends Omit<CallOptions, 'uploadDirs' | 'only'> {
  /** Catalogues by language tag, such as `{ de, 'pt-BR': ptBR }`; `Accept-Language` picks among them and English. */
  readonly locales?: Readonly<Record<string, Catalogue>> | undefined;
}

const NO_FOLDERS: readonly string[] = [];

/** Each rule knows its own English, while the full catalogue would bring every rule into a bundle. */
const OWN_ENGLISH: Catalogue = {};

/** The options for one request. */
export function toCallOptions(
  { locales, ...options }: RequestOptions,
  acceptLanguage: string | null | undefined,
): CallOptions {
  const locale = (locales && pickLocale(acceptLanguage, { en: OWN_ENGLISH, ...locales })) ?? options.locale;
  return { ...options, locale, uploadDirs: NO_FOLDERS };
}
