import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import { andThen } from '../../support/maybeAsync';
import { isRecord } from '../../support/values';
import { listArguments, numberArgument, optionArguments } from '../arguments';
import { compare } from '../checks';
import { fileCheck } from './fileCheck';
import { readImageSize, type ImageSize } from './imageSize';

const NAMES = ['width', 'height', 'ratio'].flatMap((name) => [name, `min_${name}`, `max_${name}`]);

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
export class Dimensions extends BuiltInRule<'dimensions'> {
  constructor(...limits: readonly string[] | readonly [DimensionLimits]) {
    const [first] = limits;
    const written = isRecord(first) ? Object.entries(first).map((entry) => entry.join('=')) : limits;
    const bounds = listArguments(written).map(readLimit);
    const accepts = (size: ImageSize | 'scalable' | undefined) =>
      size === 'scalable' || (size !== undefined && bounds.every(([name, limit]) => fits(size, name, limit)));
    super(fileCheck('dimensions', (file) => andThen(readImageSize(file), accepts), Object.fromEntries(bounds)));
  }
}
