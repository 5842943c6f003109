import type * as Fs from 'node:fs';
import { nodeModule } from '../platform';
import { isRecord } from '../values';
import { isBlob, isBytes, isGenuineUpload, LocalFile, type UploadObject } from './uploads';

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
  const { buffer, _buf, size, filepath }: UploadObject = value;
  return knownFileSize(buffer ?? _buf) ?? (typeof size === 'number' ? size : sizeOnDisk(filepath as string));
}
