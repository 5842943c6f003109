import { en } from '../../messages/locales/en';
import type { Catalogue } from '../../messages/catalogue';
import { pickLocale } from '../http/languages';

/** The catalogue that an `Accept-Language` header likes best, or `undefined` when it likes none. */
export function negotiateLocale(
  acceptLanguage: string | null | undefined,
  locales: Readonly<Record<string, Catalogue>>,
): Catalogue | undefined {
  return pickLocale(acceptLanguage, { en, ...locales });
}
