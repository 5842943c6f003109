import type { English } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import type { OpenFile } from '../../support/files/openFile';
import { andThen } from '../../support/maybeAsync';
import { isRecord } from '../../support/values';
import { listArguments, numberArgument, optionArguments } from '../arguments';
import { compare } from '../../support/operators';
import { readImageSize, type ImageSize } from './imageSize';
import { UploadRule } from './UploadRule';

const NAMES = /* @__PURE__ */ ['width', 'height', 'ratio'].flatMap((name) => [name, `min_${name}`, `max_${name}`]);

/** Bounds in pixels; a ratio is a number or a text such as `3/2`. */
export type DimensionLimits = Readonly<
  Partial<Record<`${'' | 'min_' | 'max_'}${'width' | 'height' | 'ratio'}`, number | string>>
>;

function readLimit(written: string): [name: string, limit: number] {
  const [name, value = ''] = written.split('=');
  const [numerator, denominator = 1] = value.split('/');
  const limit = numberArgument(numerator) / numberArgument(denominator);
  if (!(limit >= 0 && limit < Infinity)) refuse(`"${written}" is not a size.`);
  return [optionArguments([name], NAMES)[0]!, limit];
}

function fits({ width, height }: ImageSize, name: string, limit: number): boolean {
  const actual = name.endsWith('width') ? width : name.endsWith('height') ? height : width / height;
  // Whole pixels seldom give a ratio exactly, so it may be off by less than one.
  if (name === 'ratio') return Math.abs(actual - limit) <= 1 / (Math.max((width + height) / 2, height) + 1);
  return compare(actual, name.startsWith('min') ? '>=' : name.startsWith('max') ? '<=' : '===', limit);
}

/** An image within bounds such as `min_width=100` or `ratio=3/2`; an SVG scales, so it always passes. */
export class Dimensions extends UploadRule<'dimensions'> {
  static override readonly english: English = {
    dimensions: ':attribute must be an image of the allowed dimensions',
    'hint.empty_file': ':attribute is an empty file',
    'hint.upload_path': ':attribute must be an uploaded file, not a path outside the upload folders',
  };
  readonly #bounds: readonly (readonly [name: string, limit: number])[];

  constructor(...limits: readonly string[] | readonly [DimensionLimits]) {
    const [first] = limits;
    const written = isRecord(first) ? Object.entries(first).map((entry) => entry.join('=')) : limits;
    const bounds = listArguments(written).map(readLimit);
    super('dimensions', Object.fromEntries(bounds));
    this.#bounds = bounds;
  }

  protected acceptsFile(file: OpenFile): boolean | Promise<boolean> {
    return andThen(
      readImageSize(file),
      (size) =>
        size === 'scalable' || (size !== undefined && this.#bounds.every(([name, limit]) => fits(size, name, limit))),
    );
  }
}
