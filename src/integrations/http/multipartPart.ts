import { isRecord, readKey } from '../../support/values';

/** A field or a file, as @fastify/multipart makes them. */
export interface MultipartPart {
  readonly type: 'field' | 'file';
  readonly fieldname: string;
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly filename?: string;
  readonly mimetype: string;
  readonly file: AsyncIterable<Uint8Array> & { readonly truncated?: boolean; readonly bytesRead?: number };
  /** Set once `attachFieldsToBody` has read the stream. */
  readonly _buf?: Uint8Array;
}

/** A real part has a circular reference through `fields`, so a client cannot imitate one in JSON. */
export function isMultipartPart(value: unknown): value is MultipartPart {
  if (!isRecord(value)) return false;
  // The plugin files a part without a name under "undefined".
  const { fieldname = 'undefined', fields } = value;
  return typeof fieldname === 'string' && [readKey(fields, fieldname)].flat().includes(value);
}
