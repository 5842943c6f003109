import type { OpenFile } from '../../support/files/openFile';
import type { MaybePromise } from '../../support/maybeAsync';
import { findBox, listBoxes, readBox, WHOLE } from './boxes';
import {
  BINARY_FORMATS,
  CODE_FORMATS,
  DISC_FORMATS,
  ENTRY_FORMATS,
  NAMED_MIMES,
  PACKAGE_FORMATS,
  PRINTABLE_FORMATS,
  TAGGED_FORMATS,
  XML_DIALECTS,
  type Format,
} from './formats';
import { HEAD_BYTES, readFrom, type Reading } from './reading';
import { decodeHead, describeText, guessPlainFormat } from './text';
import { describeEntries } from './zip';

/** What the content of a file could be called. */
export interface FileType {
  /** The usual extension of a format that the content shows; never the client's own text, and none for plain text. */
  readonly name: string | undefined;
  readonly extensions: readonly string[];
  /** The media types with their aliases, the one that fits best first. */
  readonly mimes: readonly string[];
}

const words = (list = '') => list.match(/\S+/g) ?? [];
/** An extension, and the others that files of its format go by. */
export function synonymsOf(extension: string): string[] {
  const format = [...PRINTABLE_FORMATS, ...TAGGED_FORMATS, ...BINARY_FORMATS].filter(([, known]) =>
    lists(known, extension),
  );
  return [extension, ...format.flatMap(([, known]) => words(known))];
}

const lists = (list: string | undefined, word: string) => ` ${list ?? ''} `.includes(` ${word} `);
const match = (formats: readonly Format[], text: string) => formats.find(([signature]) => signature.test(text));
const mimesByName = (extension = '') => (Object.hasOwn(NAMED_MIMES, extension) ? NAMED_MIMES[extension]! : '');

/** A format, with the further extensions that the file goes by. */
function toFileType(name: string | undefined, extensions: string, mimes: string, further: string[]): FileType {
  return {
    name,
    extensions: [...words(extensions), ...further],
    // Most types were used with an x- before they were registered, and many still are.
    mimes: words([mimes, ...further.map(mimesByName)].join(' ')).flatMap((mime) => [mime, mime.replace('/', '/x-')]),
  };
}

/** Extensions that stand for a format with a signature, and also for one without. */
const AMBIGUOUS = 'a db dmg dot key lib msg mts o pkg pot pub sh ts';

function hasSignature(extension: string): boolean {
  const tables = [PRINTABLE_FORMATS, TAGGED_FORMATS, BINARY_FORMATS, DISC_FORMATS, PACKAGE_FORMATS, ENTRY_FORMATS];
  return (
    !lists(AMBIGUOUS, extension) &&
    (lists(`php svg html htm xhtml json ${XML_DIALECTS}`, extension) ||
      tables.some((table) => table.some(([, known, , byName]) => lists(known, extension) || lists(byName, extension))))
  );
}

function plainType(text: string, extension: string | undefined): FileType {
  const guess = guessPlainFormat(text, extension);
  const claim = extension && !hasSignature(extension) ? extension : undefined;
  const spellings = Object.keys(NAMED_MIMES).filter((other) => NAMED_MIMES[other] === mimesByName(claim));
  return toFileType(undefined, 'txt', 'text/plain', [...words(guess), ...words(claim), ...spellings]);
}

function unknownType(extension = ''): FileType {
  const isKnown = hasSignature(extension) || mimesByName(extension) || lists('txt log sh', extension);
  return toFileType(undefined, isKnown ? '' : extension, 'application/octet-stream', []);
}

/** Looks behind ID3 tags, which may hold a large cover, and their padding. */
function* matchTagged(head: string): Reading<Format | undefined> {
  let at = 0;
  for (; /^(?:ID3|\0)/.test(head); head = yield [at, 512]) {
    const size = [6, 7, 8, 9].reduce((sum, index) => sum * 128 + head.charCodeAt(index), 0);
    const hasFooter = head.charCodeAt(5) & 16;
    at += /^\0+/.exec(head)?.[0].length ?? size + (hasFooter ? 20 : 10);
  }
  head = yield [at, 2048];
  // A recording that was cut from a stream starts in the middle of a frame.
  return match(TAGGED_FORMATS, head) ?? match(TAGGED_FORMATS, /\xff[\xf3\xfb]/.exec(head)?.[0] ?? '');
}

/** Recorders give sound the same brands as film, so only the tracks tell. */
function* hasOnlySound(): Reading<boolean> {
  const kinds = [];
  for (const [type, track] of yield* listBoxes(yield* findBox(WHOLE, 'moov')))
    if (type === 'trak') kinds.push((yield* readBox(track, 'mdia', 'hdlr')).slice(8, 12));
  return kinds.includes('soun') && !kinds.includes('vide');
}

function* matchBinary(head: string, size: number, extension: string | undefined): Reading<Format | undefined> {
  if (head.startsWith('ID3')) return yield* matchTagged(head);
  // The tracks of Matroska and ASF may be listed after a long header.
  if (head.startsWith('\x1aE') || head.startsWith('0&')) head = yield [0, 65_536];
  const format = match(BINARY_FORMATS, head) ?? match(TAGGED_FORMATS, head);
  if (!format) return match(DISC_FORMATS, yield [32_768, 6]);
  const [signature, extensions, mimes] = format;
  if (extensions === 'zip') {
    const stated = /^.{30}mimetype.{0,36}?(application\/(?:epub|vnd\.oasis).{0,40})/s.exec(head)?.[1] ?? '';
    return match(PACKAGE_FORMATS, stated) ?? match(ENTRY_FORMATS, yield* describeEntries(size, extension)) ?? format;
  }
  if (/^(?:mp4|3g)/.test(extensions) && (yield* hasOnlySound())) {
    const sound = `${mimes.replace('video', 'audio')} audio/mp4 audio/m4a ${mimes}`;
    return [signature, extensions === 'mp4' ? 'm4a mp4' : `${extensions} m4a`, sound, 'm4b m4r 3ga mp4'];
  }
  return format;
}

/** The reading behind `detectType`. */
export function* readType({ name, size }: OpenFile): Reading<FileType> {
  if (size === 0) return toFileType(undefined, '', '', []);
  const extension = /\.([^./\\\s]+)$/.exec(name?.slice(-64) ?? '')?.[1]?.toLowerCase();
  const head = yield [0, HEAD_BYTES];
  // As in Laravel: a server that keeps such a name would run the file, whatever it starts with.
  let format = /^ph(?:p\d?|tml|ar)$/.test(extension ?? '') ? CODE_FORMATS[0] : match(PRINTABLE_FORMATS, head);
  if (!format) {
    // Text comes first, because a table whose first column is "BMI" starts as a bitmap does.
    const text = decodeHead(head);
    format =
      text === undefined
        ? yield* matchBinary(head, size, extension)
        : match(CODE_FORMATS, describeText(text, size <= HEAD_BYTES, extension));
    if (!format) return text === undefined ? unknownType(extension) : plainType(text, extension);
  }
  const [, extensions, mimes, byName] = format;
  const picked = words(byName).filter((one) => name?.slice(-64).toLowerCase().endsWith(`.${one}`));
  const further = extensions === 'cfb' && !extension ? ['doc', 'xls', 'ppt'] : picked;
  return toFileType(picked[0] ?? words(extensions)[0], extensions, mimes, further);
}

/** What a file is, by its content; the name only picks among formats that content cannot tell apart. */
export function detectType(file: OpenFile): MaybePromise<FileType> {
  return readFrom(file, readType(file));
}
