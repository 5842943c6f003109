import { isRecord, tagOf } from '../values';

/** A file on disk that the application itself chose, as `localFile()` makes it. */
export class LocalFile {
  // Makes the type nominal, so that no object with a path is taken for one.
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** Where the file is. */
    readonly path: string,
  ) {}
}

/** Marks a path as a file to validate, wherever it is; never give it text from a client. */
export function localFile(path: string): LocalFile {
  if (typeof path !== 'string') throw new TypeError('localFile() takes a path.');
  return new LocalFile(path);
}

/** A file of multer, formidable, express-fileupload or @fastify/multipart, whose fields are all unverified. */
export type UploadObject = Readonly<Record<string, unknown>>;

/** Uploads that a framework integration took from the parser itself, so that no client can have forged them. */
export const vouchedUploads = /* @__PURE__ */ new WeakSet<object>();

/** Stands for `uploadDirs` where it is not set and the data is a client's: text is no path, but multer's files count. */
export const NO_TEXT_PATHS: readonly string[] = [];

/** Whether a value is raw bytes. */
export function isBytes(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer';
}

/** Whether a value is a `File` or a `Blob`. */
export function isBlob(value: unknown): value is Blob & { readonly name?: string } {
  return typeof value === 'object' && /^(?:File|Blob)$/.test(tagOf(value));
}

/** Whether an object is a parser's upload; functions and bytes prove that it did not come from JSON. */
export function isGenuineUpload(record: Record<string, unknown>): boolean {
  if (typeof record.toBuffer === 'function' || (typeof record.mv === 'function' && isBytes(record.data))) return true;
  if (typeof record.originalname === 'string') return isBytes(record.buffer) || vouchedUploads.has(record);
  return typeof record.filepath === 'string' && typeof record.emit === 'function';
}

/** Whether an object looks like an upload; multer's files on disk are plain data and may be forged. */
export function isUploadObject(record: Record<string, unknown>): boolean {
  const isOnDisk = typeof record.originalname === 'string' && typeof record.path === 'string';
  return isGenuineUpload(record) || (isOnDisk && typeof record.size === 'number');
}

/** Whether a parser stopped at its limit; what it kept of a file is not that file. */
export function isTruncated({ truncated, file }: UploadObject): boolean {
  return truncated === true || (file as { truncated?: unknown } | undefined)?.truncated === true;
}

/** The name that the client gave an upload. */
export function clientNameOf(upload: UploadObject): string | undefined {
  const name = upload.originalname ?? upload.originalFilename ?? upload.filename ?? upload.name;
  return typeof name === 'string' ? name : undefined;
}

/** Whether a value is what a browser sends for a file input in which nothing was chosen; Bun makes it a `Blob`. */
export function isUntouchedUpload(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  if (!isRecord(value)) return filesIn(value)?.length === 0 || (isBlob(value) && !value.name && value.size === 0);
  if (!isGenuineUpload(value) || clientNameOf(value)) return false;
  const bytes = value.buffer ?? value._buf;
  return !(isBytes(bytes) ? bytes.byteLength : value.size);
}

/** The files of a browser's `FileList`, which form libraries hand over as it is; `undefined` for any other value. */
export function filesIn(value: unknown): unknown[] | undefined {
  return typeof value === 'object' && tagOf(value) === 'FileList' ? Array.from(value as ArrayLike<unknown>) : undefined;
}
