import type { MaybePromise } from '../maybeAsync';
import { isRecord } from '../values';
import { warnOnce } from '../warnOnce';
import { isPathOf, openDiskFile, openFileInside } from './diskFiles';
import {
  clientNameOf,
  isBlob,
  isBytes,
  isGenuineUpload,
  isTruncated,
  isUploadObject,
  LocalFile,
  NO_TEXT_PATHS,
  vouchedUploads,
  type UploadObject,
} from './uploads';

/** Any kind of file, behind one face. */
export interface OpenFile {
  /** As the client gave it, so it proves nothing. */
  readonly name: string | undefined;
  readonly size: number;
  readonly read: (start: number, length: number) => MaybePromise<Uint8Array>;
}

/** Stands for a path that is no file inside the upload folders, whether or not it exists. */
export const REFUSED_PATH = 'refused path';

/** What a value turned out to be. */
export type Opened = OpenFile | typeof REFUSED_PATH | undefined;

function fromBytes(source: ArrayBufferView | ArrayBuffer, name: string | undefined): OpenFile {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  return { name, size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) };
}

/** A file of which only the name and the size are known. */
function withoutContent(name: string | undefined, size: number, cause: string): OpenFile {
  const read = () => {
    throw new TypeError(
      `A rule needs the content of an upload, but ${cause}. Keep the file in memory or on disk until it is validated, or use only file, extensions and the size rules.`,
    );
  };
  return { name, size, read };
}

const DRAINED = 'its stream was already read, as by onFile';

/** The `File`s that stand for uploads whose streams were read before rulebag could, and that are therefore empty. */
export const drainedFiles = /* @__PURE__ */ new WeakSet<Blob>();

interface BlobReader {
  readonly result: ArrayBuffer;
  readonly error: Error;
  onload: () => void;
  onerror: () => void;
  readAsArrayBuffer(blob: Blob): void;
}

/** The blobs of jsdom and React Native can be read only through a `FileReader`. */
function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  const reader = new (globalThis as unknown as { FileReader: new () => BlobReader }).FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

function fromBlob(blob: Blob & { readonly name?: string }): OpenFile {
  if (drainedFiles.has(blob)) return withoutContent(blob.name, blob.size, DRAINED);
  const read = async (start: number, length: number) =>
    new Uint8Array(await readBlob(blob.slice(start, start + length)));
  return { name: blob.name, size: blob.size, read };
}

/** The bytes of an upload, unless its stream has counted more than are left. */
function fromBuffered(upload: UploadObject, bytes: ArrayBufferView | ArrayBuffer): OpenFile {
  const name = clientNameOf(upload);
  const sent = (upload.file as { bytesRead?: number } | undefined)?.bytesRead ?? 0;
  return sent > bytes.byteLength ? withoutContent(name, sent, DRAINED) : fromBytes(bytes, name);
}

function fromParser(upload: UploadObject, mayWait: boolean): MaybePromise<Opened> {
  if (isTruncated(upload)) return undefined;
  const name = clientNameOf(upload);
  const path = upload.filepath ?? upload.path ?? upload.tempFilePath;
  const bytes = upload.buffer ?? upload._buf ?? (path ? undefined : upload.data);
  if (isBytes(bytes)) return fromBuffered(upload, bytes);
  const file = typeof path === 'string' && openDiskFile(path);
  if (file) return { ...file, name };
  if (vouchedUploads.has(upload)) {
    // multer-s3 reports 0 for whatever it sent in several parts, so that is no size to pass by.
    return withoutContent(name, Number(upload.size) || NaN, "multer's storage engine has sent it elsewhere");
  }
  if (path || !mayWait || typeof upload.toBuffer !== 'function') return undefined;
  const buffered = (upload as { toBuffer(): unknown }).toBuffer();
  return Promise.resolve(buffered).then((read) =>
    isBytes(read) && !isTruncated(upload) ? fromBuffered(upload, read) : undefined,
  );
}

/** Multer's files on disk look just like JSON, so one counts only when every claim in it is true. */
function fromClaims(upload: UploadObject, uploadDirs: readonly string[] | undefined): Opened {
  const { destination, filename, path } = upload as UploadObject & { path: string };
  if (typeof destination !== 'string' || typeof filename !== 'string' || upload.buffer) return undefined;
  const isConsistent = isPathOf(path, destination, filename);
  const file = openFileInside(
    path,
    uploadDirs === NO_TEXT_PATHS ? undefined : uploadDirs,
    isConsistent ? destination : path,
  );
  if (!file) return REFUSED_PATH;
  return isConsistent && file.size === upload.size ? { ...file, name: clientNameOf(upload) } : undefined;
}

function fromText(text: string, uploadDirs: readonly string[] | undefined): Opened {
  if (uploadDirs?.length === 0 || text.trim() === '') return undefined;
  const file = openFileInside(text, uploadDirs);
  if (file && !uploadDirs) {
    warnOnce(
      'text passed as a file because it names one in the temp folder, as a client could. Set uploadDirs to your upload folders, or to [], or use localFile().',
    );
  }
  return file ?? REFUSED_PATH;
}

/** Opens a value as a file; it is a promise only for a stream that has not been read yet. */
export function openFile(
  value: unknown,
  uploadDirs: readonly string[] | undefined,
  mayWait = true,
): MaybePromise<Opened> {
  if (typeof value === 'string') return fromText(value, uploadDirs);
  if (value instanceof LocalFile) return openDiskFile(value.path);
  if (isBytes(value)) return fromBytes(value, undefined);
  if (isBlob(value)) return fromBlob(value);
  if (!isRecord(value) || !isUploadObject(value)) return undefined;
  return isGenuineUpload(value) ? fromParser(value, mayWait) : fromClaims(value, uploadDirs);
}
