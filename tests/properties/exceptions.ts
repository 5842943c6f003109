import { anyOf, transform } from '../../src';

/** Every kind of output that does not pass its own rules again: why not, and some rules and data that show it. */
export const EXCEPTIONS: [why: string, rules: unknown, data: unknown, options?: object][] = [
  ['A rule about spelling sees the text, and the output is what the text means.', { x: 'decimal:2' }, { x: '1.50' }],
  [
    'A rule about spelling sees the text, and the output is what the text means.',
    { x: 'date_format:d.m.Y|to_iso' },
    { x: '24.12.2026' },
  ],
  [
    'A rule about spelling sees the text, and the output is what the text means.',
    { x: 'numeric|digits:5' },
    { x: '00950' },
  ],
  [
    'Text that localized keeps as text is read in the language again.',
    { x: 'localized:de|string|numeric|max:2' },
    { x: '1,234' },
  ],
  [
    'Two entries that were typed alike differ once a modifier has changed one.',
    { x: 'to_lower', y: 'same:x' },
    { x: 'A', y: 'A' },
  ],
  ['A rule reads a field that the output leaves out.', { x: 'confirmed' }, { x: 'a', x_confirmation: 'a' }],
  ['A rule reads a field that the output leaves out.', { x: 'required|exclude' }, { x: 'a' }],
  [
    'The rules of an object count the keys that have no rules too.',
    { x: 'required', 'x.a': 'string' },
    { x: { b: 1 } },
  ],
  ['The rules of an absent field do not run on the defaults below it.', { x: 'list|size:2', 'x.0': 'default:a' }, {}],
  ['A gap before a position that has rules is filled with null.', { 'x.0': 'string', 'x.1': 'default:a' }, { x: [] }],
  [
    'Rules beside anyOf or lazy do not see what the rules inside make of the value.',
    { x: ['string', anyOf('integer')] },
    { x: '1' },
  ],
  ['A transform gives whatever it likes.', { x: ['string', transform(() => 1)] }, { x: 'a' }],
];
