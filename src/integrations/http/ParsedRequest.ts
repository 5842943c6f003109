import { PostedFields } from '../../engine/form/formEntries';
import { isPlain, isRecord } from '../../support/values';
import { mainValueOf } from './headerValues';
import { fieldsOf } from './parsedFields';
import { RequestError, unsupportedType } from './RequestError';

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

/** Mends the names of a form that a parser read as plain UTF-8: the rules would find no field under them. */
export function withReadableNames(body: unknown, depth: number): unknown {
  const names = isRecord(body) ? Object.keys(body) : [];
  if (names.some((name) => name.includes('\0'))) throw new RequestError(415, 'The form looks like UTF-16; send UTF-8');
  if (!names.some((name) => name.startsWith('\ufeff'))) return body;
  return new PostedFields(fieldsOf(body, depth, true).map(([name, value]) => [name.replace(/^\ufeff/, ''), value]));
}
