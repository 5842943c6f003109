import { PostedFields } from '../../engine/form/formEntries';
import { isPlain, isRecord } from '../../support/values';
import { mainValueOf } from './headerValues';
import { fieldsOf } from './parsedFields';
import { RequestError, unsupportedType } from './RequestError';

/** What Express and Fastify both know of a request. */
export interface ParsedRequest {
  readonly headers: Readonly<
    Record<string, string | string[] | undefined> &
      Partial<Record<'content-type' | 'content-length', string | undefined>>
  >;
  readonly method: string;
  readonly body?: unknown;
  readonly params?: unknown;
  readonly query?: unknown;
}

/** Whether the headers announce a body. */
export function declaresBody({ headers }: ParsedRequest): boolean {
  return Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
}

/** Whether a body is what parsers leave when they have read nothing. */
export function isEmptyBody(body: unknown): boolean {
  return body === undefined || body === '' || (isPlain(body) && Object.keys(body).length === 0);
}

/** The error for a body that was sent, and that the rules cannot see. */
export function unreadBody({ headers }: ParsedRequest): RequestError {
  return unsupportedType(
    mainValueOf(headers['content-type'] ?? ''),
    'no parser made data of the body before validation',
  );
}

/**
 * Takes a byte-order mark off the first name of a form, and throws for a form in UTF-16. The frameworks' parsers read
 * both as plain UTF-8, so the rules would not find the fields.
 */
export function withoutByteOrderMark(body: unknown, depth: number): unknown {
  const names = isRecord(body) ? Object.keys(body) : [];
  if (names.some((name) => name.includes('\0'))) throw new RequestError(415, 'The form looks like UTF-16; send UTF-8');
  if (!names.some((name) => name.startsWith('\ufeff'))) return body;
  return new PostedFields(fieldsOf(body, depth, true).map(([name, value]) => [name.replace(/^\ufeff/, ''), value]));
}
