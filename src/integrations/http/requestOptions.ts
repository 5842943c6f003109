import { Schema } from '../../core/CoreSchema';
import type { Catalogue } from '../../messages/catalogue';
import type { CallOptions } from '../../options/CallOptions';
import { pickLocale } from './languages';

/**
 * The options of a validated request. They lack `uploadDirs`, because a path that a client sends is never a file, and
 * `only`, because the handler needs the whole output.
 */
export interface RequestOptions extends Omit<CallOptions, 'uploadDirs' | 'only'> {
  /** Catalogues by language tag, such as `{ de, 'pt-BR': ptBR }`; `Accept-Language` picks among them and English. */
  readonly locales?: Readonly<Record<string, Catalogue>> | undefined;
  /**
   * Answers a request that has the header `Precognition: true` with 204 or 422, and keeps it from the handler, so that
   * Laravel's Precognition clients can validate a form live. `Precognition-Validate-Only` may list up to 500 fields in
   * 8,192 characters; a longer list gets 400.
   */
  readonly precognition?: boolean | undefined;
  /** Answers errors as RFC 9457 problem details, with a JSON Pointer for each, in place of `{ message, errors }`. */
  readonly problemDetails?: boolean | undefined;
}

/** The options that concern the validation itself, rather than the answer. */
export type ValidationOptions = Omit<RequestOptions, 'precognition' | 'problemDetails'>;

/** Throws for anything but a `Schema`. */
export function expectSchema(schema: unknown): Schema {
  if (!(schema instanceof Schema)) throw new TypeError('Expected a Schema. Wrap the rules in new Schema({ ... }).');
  return schema as Schema;
}

/** Separates the options that shape the answer from the others. */
export function splitOptions({ precognition = false, problemDetails = false, ...validation }: RequestOptions): {
  readonly precognition: boolean;
  readonly problemDetails: boolean;
  readonly validation: ValidationOptions;
} {
  for (const [name, value] of Object.entries({ precognition, problemDetails })) {
    if (typeof value !== 'boolean') throw new TypeError(`The option "${name}" must be true or false.`);
  }
  return { precognition, problemDetails, validation };
}

const NO_FOLDERS: readonly string[] = [];

/** Empty, because each rule holds its own English message. The full catalogue would bring every rule into a bundle. */
const ENGLISH: Catalogue = {};

/** The options to call a schema with, in the language that the request asks for. */
export function toCallOptions(
  { locales, ...options }: ValidationOptions,
  acceptLanguage: string | null | undefined,
): CallOptions {
  const locale = (locales && pickLocale(acceptLanguage, { en: ENGLISH, ...locales })) ?? options.locale;
  return { ...options, locale, uploadDirs: NO_FOLDERS };
}
