import { allEnglish } from '../english';
import type { CompleteCatalogue } from '../messages/catalogue';

/** The English messages, under Laravel's keys; each stands in the source beside its rule. */
export const en = { $language: 'en', ...allEnglish() } as Record<string, string> as CompleteCatalogue;

export default en;
