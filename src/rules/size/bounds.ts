import { BuiltInRule } from '../../rule/FullRule';
import { numberArgument, rangeArguments, type NumberArgument } from '../arguments';
import { sizeCheck } from './sizeCheck';

/** The size is at least `min`: a number's value, a list's items, a text's characters or a file's kilobytes. */
export class Min extends BuiltInRule<'min'> {
  constructor(min: NumberArgument) {
    const limit = numberArgument(min);
    super(sizeCheck('min', { min: limit }, ['>=', limit]));
  }
}

/** The size is at most `max`. */
export class Max extends BuiltInRule<'max'> {
  constructor(max: NumberArgument) {
    const limit = numberArgument(max);
    super(sizeCheck('max', { max: limit }, ['<=', limit]));
  }
}

/** The size is from `min` to `max`, both included. */
export class Between extends BuiltInRule<'between'> {
  constructor(min: NumberArgument, max: NumberArgument) {
    const [low, high] = rangeArguments(min, max, numberArgument);
    super(sizeCheck('between', { min: low, max: high }, ['>=', low], ['<=', high]));
  }
}

/** The size is exactly `size`. */
export class Size extends BuiltInRule<'size'> {
  constructor(size: NumberArgument) {
    const exact = numberArgument(size);
    super(sizeCheck('size', { size: exact }, ['>=', exact], ['<=', exact]));
  }
}

/** Another name for `Size`. */
export class Length extends Size {}
