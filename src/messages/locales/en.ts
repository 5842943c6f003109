import { allEnglish } from '../../environment/english';
import { SERVICE_ENGLISH } from '../../integrations/laravel/english';
import type { CompleteCatalogue } from '../catalogue';

/** The English messages, under Laravel's keys; each stands in the source beside its rule. */
export const en = { $language: 'en', ...allEnglish(), ...SERVICE_ENGLISH } as Record<
  string,
  string
> as CompleteCatalogue;

export default en;
