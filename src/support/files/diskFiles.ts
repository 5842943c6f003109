import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import { nodeModule } from '../platform';

/** A regular file on disk. */
export interface DiskFile {
  readonly name: string;
  readonly size: number;
  readonly read: (start: number, length: number) => Uint8Array;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    // A missing file, a null byte in the path or a runtime without files all mean the same: no file.
    return undefined;
  }
}

function readPart(fs: typeof Fs, path: string, start: number, length: number): Uint8Array {
  const descriptor = fs.openSync(path, 'r');
  try {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The regular, readable file at a path that the application chose. */
export function openDiskFile(path: string): DiskFile | undefined {
  return attempt(() => {
    const fs = nodeModule<typeof Fs>('fs')!;
    const stats = fs.statSync(path);
    if (!stats.isFile()) return undefined;
    fs.accessSync(path, fs.constants.R_OK);
    const { size } = stats;
    const read = (start: number, length: number) => readPart(fs, path, start, Math.min(length, size - start));
    return { name: nodeModule<typeof Path>('path')!.basename(path), size, read };
  });
}

/**
 * The file at a path that a client may have sent; links are followed first, and it must stay inside `folders`.
 * So must `parent`, a folder that was named along with it.
 */
export function openFileInside(
  path: string,
  folders: readonly string[] | undefined,
  parent = path,
): DiskFile | undefined {
  return attempt(() => {
    const fs = nodeModule<typeof Fs>('fs')!;
    const paths = nodeModule<typeof Path>('path')!;
    const given = folders ?? [nodeModule<typeof Os>('os')!.tmpdir()];
    const real = given.flatMap((folder) => attempt(() => fs.realpathSync(folder)) ?? []);
    const isInside = (file: string, roots: readonly string[]) =>
      roots.some((root) =>
        paths.join(paths.resolve(file), paths.sep).startsWith(paths.join(paths.resolve(root), paths.sep)),
      );

    // A path that is outside by its spelling never reaches the file system.
    if (path.length > 4096 || ![path, parent].every((one) => isInside(one, [...given, ...real]))) return undefined;
    const target = fs.realpathSync(path);
    return isInside(target, real) ? openDiskFile(target) : undefined;
  });
}

/** Whether a path is exactly what multer makes of a folder and a name, and the name stays inside the folder. */
export function isPathOf(path: string, folder: string, name: string): boolean {
  return !/^[\\/]|(?:^|[\\/])\.\.[\\/]/.test(name) && nodeModule<typeof Path>('path')?.join(folder, name) === path;
}
