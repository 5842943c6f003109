import fc from 'fast-check';
import { anyOf, variant, when } from 'rulebag';

const { constantFrom: oneOf } = fc;
const sizes = (...limits) =>
  ['min', 'max', 'size', 'gt', 'gte', 'lt', 'lte'].flatMap((rule) => limits.map((limit) => `${rule}:${limit}`));

const PATTERNS = [
  ...['/^[a-z]+$/', '/^[a-z]+$/i', '/\\d/', '/^a|c$/', '/^[\\w.-]+$/', '/^(?!.*\\s).+$/', '/^.{2}$/', '/^\\p{L}+$/u'],
  ...['/^[^&&b]+$/', '/^[+--a]+$/', '/^[[a]+$/', '/^(a)\\1/', '/c$/', '/^(?=.*\\d)(?=.*[a-z]).{3,}$/', '/^\\S+$/'],
];

/** Rules that suit each other, with text that is likely to pass some of them. */
const FAMILIES = [
  {
    kinds: ['string', 'alpha', 'alpha_dash', 'alpha_num:ascii', 'digits:3', 'digits_between:2,4', 'password:3', 'bail'],
    others: [...sizes(2, 3, 5), 'trim', 'squish', 'to_lower', 'to_upper', 'graphemes', 'untrimmed', 'normalize'],
    texts: [
      'a',
      'aa',
      'abc',
      'ABC',
      'a-b.c',
      'a  b',
      ' abc ',
      'ab1',
      '123',
      '007',
      '4',
      'ßß',
      'é',
      'e\u0301e',
      '😀😀',
      '𠮷田',
    ],
  },
  {
    kinds: PATTERNS.map((pattern) => `regex:${pattern}`),
    others: ['max:3', 'to_lower', 'not_regex:/b/'],
    texts: ['aa', 'abc', 'ABC', 'a-b.c', ' abc ', 'xc', 'ax', 'ab1', 'a,+', '[a', 'a&', 'é', '😀'],
  },
  {
    kinds: [
      'uuid',
      'ulid',
      'hex_color',
      'mac_address',
      'ascii',
      'email',
      'email:filter',
      'url',
      'url:ftp',
      'ip',
      'slug',
      'iban',
      'phone:DE',
    ],
    others: ['max:40', 'min:5', 'to_lower'],
    texts: [
      ...[
        '123E4567-e89b-42d3-a456-426614174000',
        '01ARZ3NDEKTSV4RRFFQ69G5FAV',
        '#fFf',
        '00-1a-2B-3c-4d-5e',
        '::1',
        'a-b',
      ],
      ...[
        'kim@example.org',
        " o'neil+x@example.org ",
        'jörg@example.org',
        'kim@bücher.example',
        'kim@',
        'de89 3704 0044 0532 0130 00',
      ],
      ...[
        'https://example.org/a?b#c',
        'ftp://example.org',
        'http://bücher.example',
        'http://[::1]:80',
        'example.org',
        '030 123456',
      ],
    ],
  },
  {
    kinds: [
      'integer',
      'numeric',
      'decimal:0,2',
      'decimal:1',
      'bigint',
      'money',
      'localized:de|numeric',
      'string|numeric',
      'latitude',
    ],
    others: [...sizes(-1, 0, 0.1, 0.25, 2.5, 10), 'multiple_of:0.1', 'multiple_of:5', 'multiple_of:0.25', 'digits:2'],
    texts: [
      '0',
      '1',
      '-1',
      '3',
      '5',
      '10',
      '15',
      '0.1',
      '0.3',
      '0.25',
      '2.5',
      '2.50',
      '0.11',
      '1e1',
      '.5',
      '+5',
      '5.',
      '07',
      '1,5',
      '٥',
      ' 5',
      '9007199254740993',
    ],
  },
  {
    kinds: [
      'date',
      'date_format:Y-m-d',
      'date_format:d.m.Y',
      'date_format:H:i',
      'date_format:Y-m-d\\TH:i',
      'localized:de|date',
    ],
    others: ['after', 'after_or_equal', 'before', 'before_or_equal', 'date_equals'].flatMap((rule) =>
      ['today', 'now', 'tomorrow', '2026-03-29', '2026-03-28T23:30:00Z'].map((limit) => `${rule}:${limit}`),
    ),
    texts: [
      '2026-03-27',
      '2026-03-28',
      '2026-03-29',
      '2026-03-30',
      '29.03.2026',
      '09:30',
      '2026-03-29T09:30',
      '29 March 2026',
    ],
  },
  {
    kinds: ['boolean', 'accepted', 'accepted_if:other,1', 'in:1,b', 'array|in:1,b', 'file'],
    others: ['bail'],
    texts: ['1', 'b'],
  },
];

const PRESENCE = ['required', 'required', 'nullable', 'sometimes|required', 'filled', 'present', 'bail'];
const CONDITIONAL = ['required_if:other,1', 'exclude_if:other,1|required', 'default:1|required'];

const isOther = (data) => data.other === '1';

/** Ways to put a field's rules in a form, each as the input's name and the rules of the whole form. */
export const PLACES = {
  alone: (own) => ['x', { x: own }],
  inRow: (own) => ['rows[3][x]', { rows: 'array', 'rows.*.x': own }],
  inOptionalGroup: (own) => ['a[x]', { a: 'nullable|object', 'a.x': own }],
  inExcludedGroup: (own) => ['a[x]', { a: 'exclude_if:other,1', 'a.x': own }],
  inWhen: (own) => ['x', { x: [when(isOther, own, 'nullable')] }],
  besideWhen: (own) => ['x', { x: [...own, when(isOther, 'nullable|trim')] }],
  inAnyOf: (own) => ['x', { x: [anyOf(own, 'alpha')] }],
  inVariant: (own) => ['x', variant('other', { 0: { x: own }, 1: { y: 'string' } })],
};

/** A field's rules and place, what it was drawn with, and what is then typed into it. */
export const randomForm = oneOf(...FAMILIES).chain(({ kinds, others, texts }) =>
  fc.record({
    rules: fc
      .tuple(oneOf(...PRESENCE, ...CONDITIONAL), oneOf(...kinds), fc.uniqueArray(oneOf(...others), { maxLength: 2 }))
      .map(([presence, kind, more]) =>
        [presence, kind, ...more].flatMap((text) => (text.includes('regex') ? text : text.split('|'))),
      ),
    place: fc.oneof(fc.constant('alone'), oneOf(...Object.keys(PLACES))),
    blanks: oneOf('keep', 'keep', 'absent'),
    timeZone: oneOf('UTC', 'Europe/Berlin', 'Pacific/Honolulu'),
    other: oneOf('0', '1'),
    postedBefore: fc.option(oneOf(...texts), { freq: 2 }),
    asRadios: fc.boolean(),
    texts: fc.constant(['', ' ', ...texts]),
  }),
);

/** Forms that a short random run is unlikely to hold. */
export const RARE_FORMS = [
  // Without a `min`, a browser counts steps from the value that the input was drawn with.
  { rules: ['required', 'integer'], postedBefore: '2.5', texts: ['3'] },
].map((form) => ({ place: 'alone', other: '0', ...form }));
