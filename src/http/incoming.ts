import { isPlain } from '../support/values';
import { mainValueOf } from './headerValues';
import { unsupportedType, type RequestError } from './RequestError';

/** What a framework knows of one request. */
export interface Incoming {
  readonly headers: Readonly<
    Partial<Record<'accept-language' | 'content-type' | 'content-length' | 'transfer-encoding', string | undefined>>
  >;
  readonly method: string;
  readonly body?: unknown;
  readonly params?: unknown;
  readonly query?: unknown;
}

/** Whether the headers announce a body. */
export function declaresBody({ headers }: Incoming): boolean {
  return Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
}

/** Whether a body is what parsers leave when they have read nothing. */
export function holdsNothing(body: unknown): boolean {
  return body === undefined || body === '' || (isPlain(body) && Object.keys(body).length === 0);
}

/** The error for a body that was sent, and that the rules cannot see. */
export function unreadBody({ headers }: Incoming): RequestError {
  return unsupportedType(
    mainValueOf(headers['content-type'] ?? ''),
    'no parser made data of the body before validation',
  );
}
