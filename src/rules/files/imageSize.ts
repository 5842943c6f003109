import type { OpenFile } from '../../support/files/openFile';
import type { MaybePromise } from '../../support/maybeAsync';
import { findBox, listBoxes, readBox, WHOLE } from './boxes';
import { readType } from './detectType';
import { bigEndian, HEAD_BYTES, littleEndian, readFrom, type Reading } from './reading';

/** The size of a picture in pixels. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** A size as it is stored, with EXIF's number for how it is shown: from 5 on it lies on its side. */
type Stored = [width?: number | undefined, height?: number | undefined, orientation?: number | undefined];

/** The first directory of a TIFF file, or of EXIF data, which has the same layout. */
function* readTiff(start: number): Reading<Stored> {
  let header = yield [start, 22];
  if (header.startsWith('Exif')) header = yield [(start += 6), 16];
  const number = header[0] === 'I' ? littleEndian : bigEndian;
  // BigTIFF doubles the width of offsets and counts.
  const [word, countBytes] = number(header, 2, 2) === 43 ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * word;
  const first = start + number(header, word, word);
  const entries = yield [first + countBytes, Math.min(number(yield [first, 8], 0, countBytes), 512) * entryBytes];
  const tags: Record<number, number> = {};
  for (let at = 0; at < entries.length; at += entryBytes) {
    const type = number(entries, at + 2, 2);
    tags[number(entries, at, 2)] ??= number(entries, at + 4 + word, type === 3 ? 2 : type === 16 ? 8 : 4);
  }
  // A camera's raw file starts with a thumbnail, whose size is not the photo's.
  return tags[254]! & 1 ? [] : [tags[256], tags[257], tags[274]];
}

function* readJpeg(): Reading<Stored> {
  let orientation;
  for (let at = 2, segment; (segment = yield [at, 10]);) {
    const marker = segment.charCodeAt(1);
    // Decoders skip padding and stray bytes between segments.
    if (segment[0] !== '\xff' || marker === 0xff || marker < 0xc0) at++;
    else if (marker < 0xd0 && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [bigEndian(segment, 7, 2), bigEndian(segment, 5, 2), orientation];
    else if (marker === 0xda) break;
    else {
      if (marker === 0xe1 && segment.startsWith('Exif', 4)) orientation ??= (yield* readTiff(at + 4))[2];
      const isBare = marker >= 0xd0 && marker < 0xda;
      at += 2 + (isBare ? 0 : bigEndian(segment, 2, 2));
    }
  }
  return [];
}

function* readPng(): Reading<Stored> {
  const size: Stored = [];
  for (let at = 8, head; (head = yield [at, 16]) && !head.startsWith('IDAT', 4); at += 12 + bigEndian(head, 0, 4)) {
    if (head.startsWith('IHDR', 4) && !size.length) size.push(bigEndian(head, 8, 4), bigEndian(head, 12, 4));
    if (head.startsWith('eXIf', 4)) size[2] ??= (yield* readTiff(at + 8))[2];
  }
  return size;
}

function* readWebp(head: string): Reading<Stored> {
  const number = (at: number, length: number) => littleEndian(head, at, length);
  if (head[15] === ' ') return [number(26, 2) % 2 ** 14, number(28, 2) % 2 ** 14];
  if (head[15] === 'L') return [(number(21, 2) % 2 ** 14) + 1, (Math.floor(number(22, 3) / 64) % 2 ** 14) + 1];
  const size: Stored = [number(24, 3) + 1, number(27, 3) + 1];
  const hasExif = number(20, 1) & 8;
  for (let at = 12, chunk; hasExif && (chunk = yield [at, 8]); at += 8 + 2 * Math.ceil(littleEndian(chunk, 4, 4) / 2))
    if (chunk.startsWith('EXIF')) size[2] ??= (yield* readTiff(at + 8))[2];
  return size;
}

function readBitmap(head: string): Stored {
  if (littleEndian(head, 14, 4) === 12) return [littleEndian(head, 18, 2), littleEndian(head, 20, 2)];
  // A negative height means that the rows run from the top.
  return [littleEndian(head, 18, 4) | 0, Math.abs(littleEndian(head, 22, 4) | 0)];
}

/** The largest of an icon's pictures. */
function* readIcon(head: string): Reading<Stored> {
  let largest: [number, number] = [0, 0];
  for (const entry of (yield [6, 16 * littleEndian(head, 4, 2)]).match(/.{16}/gs) ?? []) {
    const picture = yield [littleEndian(entry, 12, 4), 24];
    // The list has one byte for a side, where 0 means 256; a PNG may be larger still.
    const side = (at: number) =>
      picture.startsWith('PNG', 1) ? bigEndian(picture, 16 + 4 * at, 4) : entry.charCodeAt(at) || 256;
    if (!picture) return [];
    if (side(0) * side(1) > largest[0] * largest[1]) largest = [side(0), side(1)];
  }
  return largest;
}

/** HEIC and AVIF hold tiles and thumbnails too, so only the properties of the primary item count. */
function* readHeif(): Reading<Stored> {
  const [start, end] = yield* findBox(WHOLE, 'meta');
  const meta = [start + 4, end] as const;
  const idBytes = (box: string) => (box[0] === '\0' ? 2 : 4);
  const primary = yield* readBox(meta, 'pitm');
  const properties = yield* listBoxes(yield* findBox(meta, 'iprp', 'ipco'));
  const links = yield* readBox(meta, 'iprp', 'ipma');
  const linkBytes = 1 + (links.charCodeAt(3) & 1);
  let size: Stored = [];
  for (let at = 8; at < links.length;) {
    const isPrimary = bigEndian(links, at, idBytes(links)) === bigEndian(primary, 4, idBytes(primary));
    at += idBytes(links);
    for (let count = links.charCodeAt(at++); count > 0; count--, at += linkBytes) {
      const property = isPrimary && properties[(bigEndian(links, at, linkBytes) % 2 ** (8 * linkBytes - 1)) - 1];
      if (!property) continue;
      const [type, [from]] = property;
      const content = yield [from, 16];
      const number = (index: number) => bigEndian(content, 4 * index, 4);
      if (type === 'ispe' && !size.length) size = [number(1), number(2)];
      // A crop cannot add pixels.
      if (type === 'clap')
        size = [0, 1].map((side) =>
          Math.min(size[side]!, Math.round(number(2 * side) / number(2 * side + 1))),
        ) as Stored;
      if (type === 'irot' && content.charCodeAt(0) & 1) size.reverse();
    }
  }
  return size;
}

/** The ratios of width to height that JPEG XL has a short form for. */
const JXL_RATIOS = [
  [1, 1],
  [12, 10],
  [4, 3],
  [3, 2],
  [16, 9],
  [5, 4],
  [2, 1],
] as const;

function* readJpegXl(head: string): Reading<Stored> {
  if (head[0] === '\0') {
    const [type, [start]] = (yield* listBoxes(WHOLE)).find(([name]) => /jxl[cp]/.test(name)) ?? ['', [NaN]];
    head = yield [start + (type === 'jxlp' ? 4 : 0), 16];
  }
  let position = 16;
  const bits = (count: number) => {
    let value = 0;
    for (let index = 0; index < count; index++, position++)
      value += (Math.floor(head.charCodeAt(position >> 3) / 2 ** (position % 8)) % 2) * 2 ** index;
    return value;
  };
  const isSmall = bits(1);
  const side = () => (isSmall ? 8 * (bits(5) + 1) : bits([9, 13, 18, 30][bits(2)]!) + 1);
  const height = side();
  const ratio = JXL_RATIOS[bits(3) - 1];
  const width = ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side();
  const hasOrientation = !bits(1) && bits(1);
  const orientation = hasOrientation ? bits(3) + 1 : 1;
  return position > 8 * head.length ? [] : [width, height, orientation];
}

function* readStored(format: string | undefined): Reading<Stored> {
  const head = yield [0, 32];
  switch (format) {
    case 'jpg':
      return yield* readJpeg();
    case 'png':
      return yield* readPng();
    case 'gif':
      return [littleEndian(head, 6, 2), littleEndian(head, 8, 2)];
    case 'webp':
      return yield* readWebp(head);
    case 'bmp':
      return readBitmap(head);
    case 'tiff':
      return yield* readTiff(0);
    case 'ico':
    case 'cur':
      return yield* readIcon(head);
    case 'psd':
      return [bigEndian(head, 18, 4), bigEndian(head, 14, 4)];
    case 'avif':
    case 'heic':
      return yield* readHeif();
    case 'jxl':
      return yield* readJpegXl(head);
    case 'jp2': {
      const header = yield* readBox(WHOLE, 'jp2h', 'ihdr');
      return [bigEndian(header, 4, 4), bigEndian(header, 0, 4)];
    }
    case 'j2k':
      return [bigEndian(head, 8, 4) - bigEndian(head, 16, 4), bigEndian(head, 12, 4) - bigEndian(head, 20, 4)];
    case 'tga':
      return [littleEndian(head, 12, 2), littleEndian(head, 14, 2)];
    case 'qoi':
      return [bigEndian(head, 4, 4), bigEndian(head, 8, 4)];
    case 'dds':
      return [littleEndian(head, 16, 4), littleEndian(head, 12, 4)];
    case 'pbm':
    case 'pgm':
    case 'ppm': {
      const [, width, height] = /^P.\n(?:#.*\n)*(\d+)\s+(\d+)/.exec(yield [0, HEAD_BYTES]) ?? [];
      return [Number(width), Number(height)];
    }
    default:
      return [];
  }
}

function* readShown(file: OpenFile): Reading<ImageSize | 'scalable' | undefined> {
  const [format] = (yield* readType(file)).extensions;
  if (format === 'svg') return 'scalable';
  const [width = 0, height = 0, orientation = 1] = yield* readStored(format);
  if (!(width > 0 && height > 0)) return undefined;
  return orientation > 4 && orientation < 9 ? { width: height, height: width } : { width, height };
}

/** The size at which an image is shown, after its crop and rotation, or `undefined` for a file that is no image. */
export function readImageSize(file: OpenFile): MaybePromise<ImageSize | 'scalable' | undefined> {
  return readFrom(file, readShown(file));
}
