import { ErrorBag } from '../../messages/ErrorBag';
import type { Violation } from '../../messages/Violation';
import type { PathSegment } from '../../support/paths';
import type { RequestError } from './RequestError';

/** A response that an integration sends in place of the route's own, in a form that suits every framework. */
export interface Answer {
  readonly status: 204 | 400 | 413 | 415 | 422;
  /** What to send as JSON. */
  readonly body?: object;
  /** The content type, where it is not plain JSON. */
  readonly type?: string;
}

/** The parts of a request that can have a schema. */
export type RequestPart = 'params' | 'query' | 'headers' | 'body';

/** The violations of one part of a request. */
export interface FailedPart {
  readonly part: RequestPart;
  readonly violations: readonly Violation[];
}

/** The violations of all the parts in one list. */
export function violationsOf(failed: readonly FailedPart[]): Violation[] {
  return failed.flatMap(({ violations }) => violations);
}

/** The names that RFC 9110 gives these statuses. A problem of the type `about:blank` takes one as its title. */
const TITLES = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
} as const;

/** What OpenAPI calls the places outside the body. */
const LOCATIONS = { params: 'path', query: 'query', headers: 'header' } as const;

function problemAnswer(status: keyof typeof TITLES, detail: string, extensions?: object): Answer {
  const body = { type: 'about:blank', title: TITLES[status], status, detail, ...extensions };
  return { status, body, type: 'application/problem+json' };
}

/** A JSON Pointer as a URI fragment (RFC 6901, section 6), which is how the example in RFC 9457 writes one. */
function pointerTo(path: readonly PathSegment[]): string {
  const pointer = path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  // A key in JSON may hold half of a surrogate pair, on which encodeURI throws.
  return `#${encodeURI(pointer.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll('#', '%23')}`;
}

/** The answer to invalid data. */
export function invalidDataAnswer(failed: readonly FailedPart[], asProblem: boolean): Answer {
  const bag = new ErrorBag(violationsOf(failed));
  const message = bag.first() ?? 'The data is invalid';
  if (!asProblem) return { status: 422, body: { message, errors: bag.all() } };
  const errors = failed.flatMap(({ part, violations }) =>
    violations.map(({ message: detail, path, code }) => ({
      detail,
      pointer: pointerTo(path),
      code,
      ...(part !== 'body' && { in: LOCATIONS[part] }),
    })),
  );
  return problemAnswer(422, message, { errors });
}

/** The answer to a request that cannot be read. */
export function requestErrorAnswer(error: RequestError, asProblem: boolean): Answer {
  return asProblem ? problemAnswer(error.status, error.message) : { status: error.status, body: error.toJSON() };
}
