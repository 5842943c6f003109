import type { en } from '../locales/en';

/** Messages by key, flat (`'min.string'`) or nested (`min: { string }`). */
export interface Catalogue {
  // An empty list is what PHP makes of an empty section when it exports JSON.
  readonly [key: string]: string | Catalogue | readonly never[] | undefined;
}

/** The key of a built-in message. */
export type MessageKey = keyof typeof en;

/** A catalogue with every built-in message, as the shipped locales are. */
export type CompleteCatalogue = Readonly<Record<MessageKey, string>>;
