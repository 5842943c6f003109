import type { Schema } from '../../core/CoreSchema';
import type { CallOptions } from '../../options/CallOptions';
import type { Settings } from '../../options/settings';
import type { MaybePromise } from '../../support/maybeAsync';
import { getOrCreate, isThenable } from '../../support/values';
import type { HookOptions } from './hookTypes';
import type { ParsedRequest } from './ParsedRequest';
import { toCallOptions, type ValidationOptions } from './requestOptions';

/** A schema, with the options that its part of the request adds, such as `form: true` for a query. */
export interface PartSchema {
  /** Its position among the part schemas of one route, under which its settings are cached. */
  readonly index: number;
  readonly schema: Schema;
  readonly options: CallOptions;
}

/** The settings that a request is validated with. Requests with the same options share one instance. */
export class RequestSettings {
  readonly variesByLanguage: boolean;
  readonly #options: CallOptions;
  readonly #byPart: Settings[] = [];

  constructor(options: ValidationOptions, acceptLanguage: string | undefined) {
    this.variesByLanguage = options.locales !== undefined;
    this.#options = toCallOptions(options, acceptLanguage);
  }

  /** The settings for one part of the request. */
  of({ index, schema, options }: PartSchema): Settings {
    return (this.#byPart[index] ??= schema.settingsFor({ ...this.#options, ...options }));
  }
}

/** Clients choose the header, so the cache needs a bound. */
const MOST_LANGUAGE_HEADERS = 100;

/** Makes a function that gives the settings for a request, and reuses them unless `perRequest` is given. */
export function createSettingsSource<Request extends ParsedRequest>(
  options: ValidationOptions,
  perRequest: HookOptions<Request>['perRequest'],
): (request: Request) => MaybePromise<RequestSettings> {
  const languagesOf = (request: Request) => request.headers['accept-language']?.toString();
  if (perRequest) {
    return (request) => {
      const create = (added: ValidationOptions) => {
        const merged = { ...options, ...added };
        if ('precognition' in merged || 'problemDetails' in merged) {
          throw new TypeError('perRequest cannot set "precognition" or "problemDetails". Give them to validate().');
        }
        return new RequestSettings(merged, languagesOf(request));
      };
      const added = perRequest(request);
      return isThenable(added) ? Promise.resolve(added).then(create) : create(added);
    };
  }

  const byLanguages = new Map<string | undefined, RequestSettings>();
  return (request) => {
    const header = options.locales && languagesOf(request);
    if (byLanguages.size > MOST_LANGUAGE_HEADERS) byLanguages.clear();
    return getOrCreate(byLanguages, header, () => new RequestSettings(options, header));
  };
}
