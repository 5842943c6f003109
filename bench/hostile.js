// Looks for a built-in rule whose time grows faster than its input, and validates a million rows in a small heap.
import { Password, Schema } from 'rulebag';

const RULES = [
  ...'accepted alpha alpha_dash alpha_num ascii base64 bigint boolean confirmed date digits email email:spoof file hex_color image integer ip json lowercase mac_address normalize numeric parse_json printable required split squish timezone timezone:all_with_bc to_date to_lower trim ulid uppercase url uuid'.split(
    ' ',
  ),
  ...'after:other all:integer between:1,5 contains:a date_format:Y-m-d decimal:2 different:other digits_between:1,5 distinct:ignore_case encoding:utf-8 ends_with:a graphemes|max:5 gt:other in:é in_array:other multiple_of:0.01 not_in:a numeric|max:5 required_if:other,1 same:other starts_with:a unique_items'.split(
    ' ',
  ),
  Password.min(8).letters().mixedCase().numbers().symbols(),
];
const UNITS = [
  'a',
  '1',
  '0',
  ' ',
  '😀',
  'é',
  'a.',
  'a-',
  '1,',
  '[',
  '@',
  ':',
  '/',
  '%',
  '\ud800',
  '\u0301',
  '\u200d',
  '٤',
];
const FRAMES = [
  ['', ''],
  ['', '!'],
  ['a@', '.org'],
  ['https://', '/'],
  ['https://a.org/', ''],
  ['0.', '1'],
  ['1e', ''],
  ['1e-', ''],
];
const MEGABYTE = 2 ** 20;

function fastest(action) {
  const once = () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  };
  const first = once();
  return first < 2 ? first : Math.min(first, once());
}

function slowestText(length) {
  const schemas = RULES.map((rule) => [rule.code ?? rule, new Schema({ value: rule })]);
  let worst = { time: 0 };
  for (const unit of UNITS) {
    for (const [before, after] of FRAMES) {
      const text = JSON.parse(JSON.stringify(before + unit.repeat(length / unit.length) + after));
      for (const [name, schema] of schemas) {
        const time = fastest(() => schema.check({ value: text, other: text }));
        if (time > worst.time) worst = { time, name };
      }
    }
  }
  return worst;
}

for (const megabytes of [1, 4]) {
  const { time, name } = slowestText(megabytes * MEGABYTE);
  console.log(`Slowest rule on ${megabytes} MiB of text: ${name}, ${time.toFixed(0)} ms`);
}

const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id, qty: '2' }));
const schema = new Schema({
  '*.id': 'required|integer|distinct',
  '*.qty': ['required', 'integer', (qty) => qty !== '0'],
});
const start = performance.now();
const { length } = await schema.validateOrFailAsync(rows);
console.log(
  `${length.toLocaleString('en')} rows with distinct, a custom rule and output: ${(performance.now() - start).toFixed(0)} ms`,
);
const wrong = new Schema({ '*.id': 'string' });
console.log(`The same rows, all invalid, refused in ${fastest(() => wrong.check(rows)).toFixed(0)} ms`);
