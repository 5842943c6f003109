import { imageDimensionsFromData } from 'image-dimensions';
import type { OpenFile } from '../../support/files/openFile';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { detectType } from './detectType';

/** The size of a picture in pixels. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** A camera may put hundreds of kilobytes of metadata before the size of a JPEG. */
const HEADER_BYTES = 2 ** 20;

/** The one format of the `image` rule that the library does not read. */
function readBitmapSize(head: Uint8Array): ImageSize {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const hasShortHeader = view.getUint32(14, true) === 12;
  if (hasShortHeader) return { width: view.getUint16(18, true), height: view.getUint16(20, true) };
  // A negative height means that the rows run from the top.
  return { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

function parseSize(head: Uint8Array, isBitmap: boolean): ImageSize | undefined {
  try {
    const size = isBitmap ? readBitmapSize(head) : imageDimensionsFromData(head);
    return size && size.width > 0 && size.height > 0 ? size : undefined;
  } catch {
    // The header is cut short.
    return undefined;
  }
}

/** The size that an image's header states, or `undefined` for a file that is no image. */
export function readImageSize(file: OpenFile): MaybePromise<ImageSize | 'scalable' | undefined> {
  return andThen(detectType(file), ({ extensions }): MaybePromise<ImageSize | 'scalable' | undefined> => {
    if (extensions.includes('svg')) return 'scalable';
    return andThen(file.read(0, HEADER_BYTES), (head) => parseSize(head, extensions.includes('bmp')));
  });
}
