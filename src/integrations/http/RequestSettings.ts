import type { Schema } from '../../core/CoreSchema';
import type { CallOptions } from '../../options/CallOptions';
import type { Outcome } from '../../engine/run/outcome';
import type { Settings } from '../../options/settings';
import type { MaybePromise } from '../../support/maybeAsync';
import { getOrCreate, isThenable } from '../../support/values';
import type { HookOptions } from './hookTypes';
import { toCallOptions, type RequestOptions } from './requestOptions';

/** The options that a request is validated with, made into settings once for all the requests that share them. */
export class HookCall {
  readonly negotiatesLanguage: boolean;
  readonly #options: CallOptions;
  readonly #settings: Settings[] = [];

  constructor(options: RequestOptions, acceptLanguage: string | undefined) {
    this.negotiatesLanguage = options.locales !== undefined;
    this.#options = toCallOptions(options, acceptLanguage);
  }

  /** The settings for one way of reading a part. */
  settingsFor({ slot, schema, options }: Reading): Settings {
    return (this.#settings[slot] ??= schema.settingsFor({ ...this.#options, ...options }));
  }

  /** Validates data; it is a promise only when a rule waits. */
  outcomeOf(reading: Reading, data: unknown): MaybePromise<Outcome> {
    return reading.schema.outcomeWith(data, this.settingsFor(reading));
  }
}

/** A schema, with the options that its part of the request adds. */
export interface Reading {
  /** Tells it from the other readings of its hook. */
  readonly slot: number;
  readonly schema: Schema;
  readonly options: CallOptions;
}

/** Clients choose the header, so only so many of its spellings are remembered. */
const MOST_LANGUAGE_HEADERS = 100;

/** Gives the call for each request, and makes a new one only where the request changes the options. */
export function createCalls<Request extends { readonly headers: { readonly 'accept-language'?: string | undefined } }>({
  perRequest,
  passErrors: _passErrors,
  ...options
}: HookOptions<Request>): {
  readonly shared: HookCall;
  readonly callFor: (request: Request) => MaybePromise<HookCall>;
} {
  const shared = new HookCall(options, undefined);
  const byLanguage = new Map<string | undefined, HookCall>();

  const callFor = (request: Request) => {
    if (!perRequest && !options.locales) return shared;
    const header = request.headers['accept-language']?.toString();
    if (perRequest) {
      const own = perRequest(request);
      const create = (added: RequestOptions) => new HookCall({ ...options, ...added }, header);
      return isThenable(own) ? Promise.resolve(own).then(create) : create(own);
    }
    if (byLanguage.size > MOST_LANGUAGE_HEADERS) byLanguage.clear();
    return getOrCreate(byLanguage, header, () => new HookCall(options, header));
  };
  return { shared, callFor };
}
