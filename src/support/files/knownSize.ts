import type * as Fs from 'node:fs';
import { nodeModule } from '../platform';
import { isRecord } from '../values';
import { isBlob, isBytes, isGenuineUpload, isTruncated, LocalFile, vouchedUploads, type UploadObject } from './uploads';

function sizeOnDisk(path: string): number {
  try {
    const stats = nodeModule<typeof Fs>('fs')!.statSync(path);
    return stats.isFile() ? stats.size : NaN;
  } catch {
    return NaN;
  }
}

/** The bytes of a value that is certainly a file, without opening it; `NaN` where they are not known. */
export function knownFileSize(value: unknown): number | undefined {
  if (isBytes(value)) return value.byteLength;
  if (isBlob(value)) return value.size;
  if (value instanceof LocalFile) return sizeOnDisk(value.path);
  if (!isRecord(value) || !isGenuineUpload(value)) return undefined;
  const { buffer, _buf, size, filepath, file }: UploadObject = value;
  const stream = file as { bytesRead?: number; readableEnded?: boolean } | undefined;
  if (isTruncated(value)) return NaN;
  // A stream that was drained has still counted its bytes.
  if (stream?.readableEnded) return stream.bytesRead ?? NaN;
  // multer-s3 reports 0 for whatever it sent in several parts, so that is no size to pass by.
  if (size === 0 && !buffer && vouchedUploads.has(value)) return sizeOnDisk(value.path as string);
  return knownFileSize(buffer ?? _buf) ?? (typeof size === 'number' ? size : sizeOnDisk(filepath as string));
}
