import { filetypeinfo } from 'magic-bytes.js';
import type { OpenFile } from '../../support/files/openFile';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { decodeHead, detectTextType, fileType, PHP, toLatin1, type FileType } from './textTypes';

const HEAD_BYTES = 8192;
/** A zip file lists its entries at its end. */
const ZIP_TAIL_BYTES = 65_536;

const OOXML = 'application/vnd.openxmlformats-officedocument.';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.';

/** Office formats share the signature of zip, and differ in their entries. */
const ZIP_FORMATS: [RegExp, FileType][] = [
  [/^PK[^]{28}mimetypeapplication\/epub\+zip/, fileType('epub', 'application/epub+zip')],
  [/^PK[^]{28}mimetype[\w/.]{35}text/, fileType('odt', `${OPEN_DOCUMENT}text`)],
  [/^PK[^]{28}mimetype[\w/.]{35}spreadsheet/, fileType('ods', `${OPEN_DOCUMENT}spreadsheet`)],
  [/^PK[^]{28}mimetype[\w/.]{35}presentation/, fileType('odp', `${OPEN_DOCUMENT}presentation`)],
  [/PK[^]{44}word\/document/, fileType('docx', `${OOXML}wordprocessingml.document`)],
  [/PK[^]{44}xl\/workbook/, fileType('xlsx', `${OOXML}spreadsheetml.sheet`)],
  [/PK[^]{44}ppt\/presentation/, fileType('pptx', `${OOXML}presentationml.presentation`)],
];

/** The older Office formats share one signature, so the name picks among them. */
const COMPOUND_FORMATS = [
  fileType('doc', 'application/msword'),
  fileType('xls', 'application/vnd.ms-excel'),
  fileType('ppt', 'application/vnd.ms-powerpoint'),
];

const SYNONYMS = [
  ['jpg', 'jpeg', 'jpe'],
  ['tif', 'tiff'],
  ['mpg', 'mpeg'],
  ['audio/webm', 'video/webm'],
  ['image/heif', 'image/heic'],
  ['audio/wav', 'audio/x-wav'],
  ['image/bmp', 'image/x-ms-bmp'],
];

const withSynonyms = (name: string | undefined) =>
  name ? (SYNONYMS.find((group) => group.includes(name)) ?? name) : [];

function combine(types: readonly FileType[]): FileType {
  return { extensions: types.flatMap((type) => type.extensions), mimes: types.flatMap((type) => type.mimes) };
}

function detectBySignature(head: Uint8Array): FileType {
  // Two letters are too weak a signature, so the length of a bitmap's header must be plausible too.
  const guesses = filetypeinfo(head).filter(
    ({ typename }) => typename !== 'bmp' || !head.subarray(15, 18).some(Boolean),
  );
  const mimes = guesses.flatMap(({ mime }) => withSynonyms(mime));
  return {
    extensions: guesses.flatMap(({ extension, typename }) => withSynonyms((extension ?? typename).replace(/^\./, ''))),
    mimes: mimes.length > 0 ? mimes : ['application/octet-stream'],
  };
}

function detectZipType(file: OpenFile, start: string): MaybePromise<FileType> {
  return andThen(file.read(Math.max(0, file.size - ZIP_TAIL_BYTES), ZIP_TAIL_BYTES), (tail) => {
    const text = toLatin1(tail);
    // Only the directory counts, since an archive may hold another one uncompressed.
    const end = text.lastIndexOf('PK\x05\x06', text.length - 22);
    const directorySize = end < 0 ? 0 : new DataView(tail.buffer, tail.byteOffset).getUint32(end + 12, true);
    const ends = start + text.slice(Math.max(0, end - directorySize), Math.max(0, end));
    return ZIP_FORMATS.find(([entry]) => entry.test(ends))?.[1] ?? fileType('zip', 'application/zip');
  });
}

/** The extension in a file's name, in lower case. */
function extensionOf({ name }: OpenFile): string | undefined {
  return /\.([^./\\]+)$/.exec(name?.slice(-64) ?? '')?.[1]?.toLowerCase();
}

/** What a file is, by its first bytes; the name only picks among formats that content cannot tell apart. */
export function detectType(file: OpenFile): MaybePromise<FileType> {
  if (file.size === 0) return { extensions: [], mimes: [] };
  // As in Laravel: a server that keeps such a name would run the file, whatever it starts with.
  if (/^ph(?:p\d?|tml|ar)$/.test(extensionOf(file) ?? '')) return PHP;
  return andThen(file.read(0, HEAD_BYTES), (head) => {
    const start = toLatin1(head.subarray(0, 128));
    const extension = extensionOf(file);
    // Text comes first, because a table whose first column is "BMI" starts as a bitmap does.
    const text = /^%(?:PDF-|!PS)/.test(start) ? undefined : decodeHead(head);
    if (text !== undefined) return detectTextType(text, extension);
    if (start.startsWith('PK\x03\x04')) return detectZipType(file, start);
    if (!start.startsWith('ÐÏ\x11à')) return detectBySignature(head);
    return (
      COMPOUND_FORMATS.find(({ extensions }) => extensions[0] === extension) ??
      combine(extension ? [] : COMPOUND_FORMATS)
    );
  });
}
