import type { Schema } from '../../core/CoreSchema';
import type { Outcome } from '../../engine/run/outcome';
import { CHECK_ASYNC } from '../../engine/run/Run';
import type { Violation } from '../../messages/Violation';
import { applyOptions, type Settings } from '../../options/settings';
import type { MaybePromise } from '../../support/maybeAsync';
import { getOrCreate } from '../../support/values';
import type { Answer } from './answers';
import { keysIn } from './parsedFields';
import { RequestError } from './RequestError';

// Laravel's Precognition protocol: a request with `Precognition: true` asks whether its data would pass, and nothing is
// done with the data. `Precognition-Validate-Only` may list the fields to check.

/** The request header that lists the fields. */
export const FIELDS_HEADER = 'precognition-validate-only';

/** Each field in the data is compared with each name, so the client must not choose how many there are. */
const MOST_NAMES = 500;
const MOST_CHARACTERS = 8192;

/** The headers of every answer to a precognitive request. The clients throw on an answer without the first. */
export const PRECOGNITION_HEADERS = { precognition: 'true', 'cache-control': 'no-store' } as const;

/** The header that the clients expect beside the status 204. */
export const SUCCESS_HEADERS = { 'precognition-success': 'true' } as const;

const dotted = (name: string) => keysIn(name).join('.');

/** What one precognitive request asks for. */
export class PrecognitiveCheck {
  /** `undefined` stands for every field. An empty header names none, as in Laravel. */
  readonly #names: readonly string[] | undefined;

  /** Throws `RequestError` for a list of fields that is too long. */
  constructor(fieldsHeader: string | null | undefined) {
    const isTooLong = (fieldsHeader?.length ?? 0) > MOST_CHARACTERS;
    const names = isTooLong ? undefined : fieldsHeader?.split(',');
    if (isTooLong || (names?.length ?? 0) > MOST_NAMES) {
      throw new RequestError(
        400,
        `The header Precognition-Validate-Only may hold at most ${MOST_NAMES} names and ${MOST_CHARACTERS} characters`,
      );
    }
    this.#names = names?.map((name) => name.trim()).filter((name) => name !== '');
  }

  /**
   * Checks the data as `checkAsync` does. With a list of fields, no transform and no `after` hook runs. Without one the
   * hooks do run, because a 204 then promises that the real request would pass.
   */
  run(schema: Schema, data: unknown, settings: Settings): MaybePromise<Outcome> {
    const narrowed = { ...applyOptions(settings, { only: this.#names }), onlyFromClient: true };
    return schema.outcomeWith(data, narrowed, CHECK_ASYNC);
  }

  /** 204, or 422 with the errors. A client finds and clears an error by the name that it sent, so that is the key. */
  answer(violations: readonly Violation[]): Answer {
    if (violations.length === 0) return { status: 204 };
    const sentNames = new Map(this.#names?.map((name) => [dotted(name), name]));
    const errors = new Map<string, string[]>();
    for (const { field, name, message } of violations) {
      const key = sentNames.get(field) === field ? field : (sentNames.get(dotted(name)) ?? field);
      getOrCreate(errors, key, () => []).push(message);
    }
    return { status: 422, body: { message: violations[0]!.message, errors: Object.fromEntries(errors) } };
  }
}
