import type { English } from '../../authoring';
import { limitArgument, rangeArguments, type NumberArgument } from '../arguments';
import { SizeRule } from './SizeRule';

/** The size is at least `min`: a number's value, a list's items, a text's characters or a file's kilobytes. */
export class Min extends SizeRule<'min'> {
  static override readonly english: English = {
    'min.array': ':attribute must have at least :min {min, plural, one {item} other {items}}',
    'min.file': ':attribute must be at least :min {min, plural, one {kilobyte} other {kilobytes}}',
    'min.numeric': ':attribute must be at least :min',
    'min.string': ':attribute must be at least :min {min, plural, one {character} other {characters}}',
  };

  constructor(min: NumberArgument | bigint) {
    const limit = limitArgument(min);
    super('min', { min: limit }, ['>=', limit]);
  }
}

/** The size is at most `max`. */
export class Max extends SizeRule<'max'> {
  static override readonly english: English = {
    'max.array': ':attribute must have at most :max {max, plural, one {item} other {items}}',
    'max.file': ':attribute must be at most :max {max, plural, one {kilobyte} other {kilobytes}}',
    'max.numeric': ':attribute must be at most :max',
    'max.string': ':attribute must be at most :max {max, plural, one {character} other {characters}}',
  };

  constructor(max: NumberArgument | bigint) {
    const limit = limitArgument(max);
    super('max', { max: limit }, ['<=', limit]);
  }
}

/** The size is from `min` to `max`, both included. */
export class Between extends SizeRule<'between'> {
  static override readonly english: English = {
    'between.array': ':attribute must have between :min and :max {max, plural, one {item} other {items}}',
    'between.file': ':attribute must be between :min and :max {max, plural, one {kilobyte} other {kilobytes}}',
    'between.numeric': ':attribute must be between :min and :max',
    'between.string': ':attribute must be between :min and :max {max, plural, one {character} other {characters}}',
  };

  constructor(min: NumberArgument | bigint, max: NumberArgument | bigint) {
    const [low, high] = rangeArguments(min, max, limitArgument);
    super('between', { min: low, max: high }, ['>=', low], ['<=', high]);
  }
}

/** The size is exactly `size`. */
export class Size extends SizeRule<'size'> {
  static override readonly english: English = {
    'size.array': ':attribute must have :size {size, plural, one {item} other {items}}',
    'size.file': ':attribute must be :size {size, plural, one {kilobyte} other {kilobytes}}',
    'size.numeric': ':attribute must be :size',
    'size.string': ':attribute must be :size {size, plural, one {character} other {characters}}',
  };

  constructor(size: NumberArgument | bigint) {
    const exact = limitArgument(size);
    super('size', { size: exact }, ['>=', exact], ['<=', exact]);
  }
}

/** Another name for `Size`. */
export class Length extends Size {}
