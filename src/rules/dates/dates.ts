import { BuiltInRule } from '../../rule/FullRule';
import type { Failure } from '../../messages/Failure';
import { listArguments, type ListArguments } from '../arguments';
import { textCheck, valueCheck, type Coded } from '../checks';
import { isAmbiguousDate, parseDate } from './parseDate';
import { createDateReader } from './phpFormat';

/** Names the cause when a value would be a date if its order were known. */
export function explainDate(value: unknown): Failure {
  return isAmbiguousDate(value) ? { hint: 'ambiguous_date' } : {};
}

// Whether text is a date does not depend on the zone, so both checks read it in UTC.

const ANY_DATE = valueCheck('date', (value) => !Number.isNaN(parseDate(value, 'UTC')), {
  type: 'date',
  takesOneValue: true,
  explain: explainDate,
  jsonSchema: () => ({ type: 'string' }),
});

function formatCheck(given: ListArguments<string>): Coded<'date_format'> {
  const formats = listArguments(given);
  const format = formats.join(', ');
  const read = createDateReader(formats);
  return textCheck(
    'date_format',
    (text) => !Number.isNaN(read(text, 'UTC')),
    format === 'Y-m-d' ? { format: 'date' } : {},
    {
      type: 'date',
      params: { format },
      declare: (traits) => void (traits.dateReader = read),
    },
  );
}

/** A `Date`, or text that names one date beyond doubt; with formats, the same as `DateFormat`. */
export class DateRule extends BuiltInRule<'date' | 'date_format'> {
  constructor(...formats: ListArguments<string>) {
    super(formats.length === 0 ? ANY_DATE : formatCheck(formats));
  }
}

/** Text in one of the formats, written with PHP's tokens such as `Y-m-d H:i`. */
export class DateFormat extends BuiltInRule<'date_format'> {
  constructor(...formats: ListArguments<string>) {
    super(formatCheck(formats));
  }
}
