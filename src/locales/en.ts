import { allEnglish } from '../english';
import type { CompleteCatalogue } from '../messages/catalogue';

/** The English messages, under Laravel's keys; each stands in the source beside its rule. */
export const en = { ...allEnglish() } as CompleteCatalogue;

export default en;
