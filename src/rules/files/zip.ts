import type * as Zlib from 'node:zlib';
import { nodeModule } from '../../support/platform';
import { littleEndian, MAX_BYTES, toByteText, type Reading } from './reading';

/** The record that ends a zip file, with its longest comment and the records of Zip64 before it. */
const TAIL_BYTES = 65_633;

/** The list of entries, which alone counts, since an archive may hold another one uncompressed. */
function* readDirectory(size: number): Reading<string> {
  const tail = yield [Math.max(0, size - TAIL_BYTES), TAIL_BYTES];
  const end = tail.lastIndexOf('PK\x05\x06', tail.length - 22);
  if (end < 0) return '';
  const isZip64 = end >= 76 && tail.startsWith('PK\x06\x06', end - 76);
  return yield isZip64
    ? [littleEndian(tail, end - 28, 8), littleEndian(tail, end - 36, 8)]
    : [littleEndian(tail, end + 16, 4), littleEndian(tail, end + 12, 4)];
}

/** The text of the entry at a place in the directory: empty in a runtime without zlib, `undefined` if it is broken. */
function* readEntry(directory: string, at: number): Reading<string | undefined> {
  const start = littleEndian(directory, at + 42, 4);
  const header = yield [start, 30];
  const packed = yield [
    start + 30 + littleEndian(header, 26, 2) + littleEndian(header, 28, 2),
    littleEndian(directory, at + 20, 4),
  ];
  if (header[8] === '\0') return packed;
  const zlib = nodeModule<typeof Zlib>('zlib');
  // Zip64 may keep the entry's place elsewhere.
  if (!zlib || start === 0xffffffff) return '';
  try {
    const bytes = Uint8Array.from(packed, (byte) => byte.charCodeAt(0));
    return toByteText(zlib.inflateRawSync(bytes, { maxOutputLength: MAX_BYTES }));
  } catch {
    return undefined;
  }
}

// eslint-disable-next-line no-control-regex -- signatures are bytes
const MAIN_ENTRY = /PK\x01\x02.{42}(word\/document|xl\/workbook(?:\.bin)?|ppt\/presentation|visio\/document)/s;
// eslint-disable-next-line no-control-regex -- signatures are bytes
const TYPES_ENTRY = /PK\x01\x02.{42}\[Content_Types]\.xml/is;

/** A few words on what a zip file holds: its main entry, then "macro", then "template" or "slideshow". */
export function* describeEntries(size: number, extension = ''): Reading<string> {
  const directory = yield* readDirectory(size);
  const main = MAIN_ENTRY.exec(directory)?.[1];
  if (!main) return ['AndroidManifest.xml', 'META-INF/MANIFEST.MF'].filter((name) => directory.includes(name)).join();
  // Office goes by the type that the file states for its main entry, and runs macros from an entry of any name.
  const at = directory.search(TYPES_ENTRY);
  // Without its zeros, UTF-16 reads as ASCII.
  const types = (at < 0 ? '' : yield* readEntry(directory, at))?.replaceAll('\0', '');
  // A macro could hide behind an XML entity, or in what is too long to read.
  if (types === undefined || /&#|<!ENTITY/.test(types) || Math.max(types.length, directory.length) >= MAX_BYTES)
    return '';
  const hasMacros =
    /vbaProject\.bin/i.test(directory) ||
    /macroEnabled(?:Template)?\.main|vbaProject/i.test(types) ||
    /^(?:do[ct]|xl[ast]|p[op][st]|vsd)m$/.test(extension);
  const kind = /(template|slideshow)\.(?:macroEnabled(?:Template)?\.)?main/.exec(types)?.[1];
  return [main, hasMacros ? 'macro' : '', kind].join();
}
