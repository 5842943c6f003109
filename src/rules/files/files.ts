import type { DeclaredCheck, English, Failure, Verdict } from '../../authoring';
import type { OpenFile } from '../../support/files/openFile';
import { andThen } from '../../support/maybeAsync';
import { listArguments, optionArguments, type ListArguments } from '../arguments';
import { detectType, synonymsOf, type FileType } from './detectType';
import { UploadRule } from './UploadRule';

const readNames = (given: ListArguments<string>) =>
  listArguments(given).map((name) => name.trim().toLowerCase().replace(/^\./, ''));

const hasExtensionIn = (wanted: readonly string[], { extensions }: FileType) =>
  extensions.some((extension) => wanted.includes(extension));

/** The failure for a file of the wrong type, which names that type where the content shows one. */
const wrongType = ({ name }: FileType, hint: string, values: readonly string[]): Failure =>
  name === undefined ? {} : { hint, params: { values, found: name } };

/** A file: bytes, a `File` or `Blob`, a parser's upload, `localFile()`, or a path inside `uploadDirs`. */
export class FileRule extends UploadRule<'file'> {
  static override readonly english: English = {
    file: ':attribute must be a file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };

  constructor() {
    super('file');
  }

  protected acceptsFile(): boolean {
    return true;
  }
}

const RASTER_IMAGES = ['jpg', 'png', 'gif', 'webp', 'avif', 'heic', 'bmp'];

/** A JPEG, PNG, GIF, WebP, AVIF, HEIC, BMP or SVG file, by content. SVG can carry script; `no_svg` leaves it out. */
export class ImageRule extends UploadRule<'image'> {
  static override readonly english: English = {
    image: ':attribute must be an image',
    'hint.image_type': ':attribute must be an image of type :values, not :found',
    'hint.empty_file': ':attribute is an empty file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };
  readonly #extensions: readonly string[];

  constructor(option?: 'allow_svg' | 'no_svg') {
    super('image');
    const takesSvg = optionArguments([option], ['allow_svg', 'no_svg'])[0] !== 'no_svg';
    this.#extensions = takesSvg ? [...RASTER_IMAGES, 'svg'] : RASTER_IMAGES;
  }

  protected acceptsFile(file: OpenFile): Verdict | Promise<Verdict> {
    return andThen(
      detectType(file),
      (type) => hasExtensionIn(this.#extensions, type) || this.refusal(wrongType(type, 'image_type', this.#extensions)),
    );
  }

  /** What is no image has no dimensions either, so the field ends. */
  protected override refusal(failure: Failure): Verdict {
    return [{ ...failure, endsField: true }];
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), fileTypes: ['image/*'] };
  }
}

/** A file whose content is of a type that one of the extensions stands for. */
export class Mimes extends UploadRule<'mimes'> {
  static override readonly english: English = {
    mimes: ':attribute must be a file of type :values',
    'hint.file_type': ':attribute must be a file of type :values, not :found',
    'hint.empty_file': ':attribute is an empty file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };
  readonly #extensions: readonly string[];

  constructor(...extensions: ListArguments<string>) {
    const values = readNames(extensions);
    super('mimes', { values });
    this.#extensions = values;
  }

  protected acceptsFile(file: OpenFile): Verdict | Promise<Verdict> {
    return andThen(
      detectType(file),
      (type) => hasExtensionIn(this.#extensions, type) || this.refusal(wrongType(type, 'file_type', this.#extensions)),
    );
  }

  override declaredCheck(): DeclaredCheck {
    return {
      ...super.declaredCheck(),
      fileTypes: [...new Set(this.#extensions.flatMap(synonymsOf))].map((extension) => `.${extension}`),
    };
  }
}

/** A file whose content is of one of the media types; `image/*` takes a whole group. */
export class Mimetypes extends UploadRule<'mimetypes'> {
  static override readonly english: English = {
    mimetypes: ':attribute must be a file of type :values',
    'hint.file_type': ':attribute must be a file of type :values, not :found',
    'hint.empty_file': ':attribute is an empty file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };
  readonly #mediaTypes: readonly string[];

  constructor(...mediaTypes: ListArguments<string>) {
    const values = readNames(mediaTypes);
    super('mimetypes', { values });
    this.#mediaTypes = values;
  }

  protected acceptsFile(file: OpenFile): Verdict | Promise<Verdict> {
    const isWanted = (mime: string) =>
      this.#mediaTypes.includes(mime) || this.#mediaTypes.includes(mime.replace(/\/.*/, '/*'));
    return andThen(
      detectType(file),
      (type) => type.mimes.some(isWanted) || this.refusal(wrongType(type, 'file_type', this.#mediaTypes)),
    );
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), fileTypes: this.#mediaTypes };
  }
}

/** A file whose name ends in one of the extensions; it says nothing of the content. */
export class Extensions extends UploadRule<'extensions'> {
  static override readonly english: English = {
    extensions: ':attribute must have one of the extensions :values',
    'hint.empty_file': ':attribute is an empty file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };
  readonly #extensions: readonly string[];

  constructor(...extensions: ListArguments<string>) {
    const values = readNames(extensions);
    super('extensions', { values });
    this.#extensions = values;
  }

  protected acceptsFile({ name = '' }: OpenFile): boolean {
    return this.#extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), fileTypes: this.#extensions.map((extension) => `.${extension}`) };
  }
}
