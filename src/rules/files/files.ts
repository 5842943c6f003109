import { BuiltInRule } from '../../rule/FullRule';
import type { OpenFile } from '../../support/files/openFile';
import { andThen } from '../../support/maybeAsync';
import { hasOption, listArguments, type ListArguments } from '../arguments';
import { detectType } from './detectType';
import { fileCheck } from './fileCheck';

const readNames = (given: ListArguments<string>) =>
  listArguments(given).map((name) => name.trim().toLowerCase().replace(/^\./, ''));

const hasContentOf = (wanted: readonly string[]) => (file: OpenFile) =>
  andThen(detectType(file), ({ extensions }) => extensions.some((extension) => wanted.includes(extension)));

/** A file: bytes, a `File` or `Blob`, a parser's upload, `localFile()`, or a path inside `uploadDirs`. */
export class FileRule extends BuiltInRule<'file'> {
  constructor() {
    super(fileCheck('file', () => true));
  }
}

const isImage = hasContentOf(['jpeg', 'png', 'bmp', 'gif', 'webp', 'svg']);

/** A JPEG, PNG, BMP, GIF, WebP or SVG file, by content. SVG can carry script; `Mimes` can leave it out. */
export class ImageRule extends BuiltInRule<'image'> {
  constructor(option?: 'allow_svg') {
    hasOption(option, 'allow_svg');
    super({ ...fileCheck('image', isImage), type: 'file' });
  }
}

/** A file whose content is of a type that one of the extensions stands for. */
export class Mimes extends BuiltInRule<'mimes'> {
  constructor(...extensions: ListArguments<string>) {
    const values = readNames(extensions);
    super(fileCheck('mimes', hasContentOf(values), { values }));
  }
}

/** A file whose content is of one of the media types; `image/*` takes a whole group. */
export class Mimetypes extends BuiltInRule<'mimetypes'> {
  constructor(...mediaTypes: ListArguments<string>) {
    const values = readNames(mediaTypes);
    const isWanted = (mime: string) => values.includes(mime) || values.includes(mime.replace(/\/.*/, '/*'));
    super(fileCheck('mimetypes', (file) => andThen(detectType(file), ({ mimes }) => mimes.some(isWanted)), { values }));
  }
}

/** A file whose name ends in one of the extensions; it says nothing of the content. */
export class Extensions extends BuiltInRule<'extensions'> {
  constructor(...extensions: ListArguments<string>) {
    const values = readNames(extensions);
    const hasExtension = ({ name = '' }: OpenFile) => values.some((value) => name.toLowerCase().endsWith(`.${value}`));
    super(fileCheck('extensions', hasExtension, { values }));
  }
}
