import { expect } from 'chai';
import fc from 'fast-check';
import { RuleDefinitionError, Schema } from '../../src';
import { RequestError } from '../../src/integrations/fetch';
import { parseUrlencoded } from '../../src/integrations/fetch/urlencoded';
import { parseDate } from '../../src/rules/dates/parseDate';
import { RULE_NAMES } from '../support/ruleNames';
import { ODD_KEYS, runs } from './arbitraries';

const textOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 9 },
        { arbitrary: fc.string({ unit: 'binary', maxLength: 2 }), weight: 1 },
      ),
      { maxLength: 10 },
    )
    .map((all) => all.join(''));

const DATE_PIECES = [
  ...'0159-/:., TZ+',
  '2024',
  '05',
  '31',
  'May',
  'Mon',
  'pm',
  'GMT',
  'th',
  'Europe/Oslo',
  '2024-05-06',
  '10:30',
  '99999',
  ' years',
  'today',
  ' ago',
  'next ',
];

/** A schema, or nothing for a mistake that was refused on purpose rather than by some other exception. */
function defineOrRefuse(rules, options?) {
  try {
    return new Schema(rules, options);
  } catch (error) {
    expect(error).to.be.instanceOf(RuleDefinitionError);
    expect((error as RuleDefinitionError).reason).to.not.match(/^\w*Error: /);
    return undefined;
  }
}

describe('on any text, our parsers give a result or their own error', () => {
  it('rule strings', async () => {
    const options = {
      lookup: { find: async ({ values }) => values.map(() => true) },
      resolver: () => true,
      uploadDirs: [],
    };
    const rule = fc.tuple(
      fc.constantFrom(...RULE_NAMES),
      textOf(...':|,"/\\[](){}*.=-$?1a', 'all:', 'regex:', 'p{L}', '1e9', ...ODD_KEYS),
    );
    const holds = fc.asyncProperty(rule, fc.constantFrom('a', 1, [1], { a: 1 }, null), async ([name, rest], x) => {
      const schema = defineOrRefuse({ x: `${name}:${rest}` }, options);
      await schema?.checkAsync({ x }, { compile: true });
      schema?.toJsonSchema();
    });
    await fc.assert(holds, runs(4000));
  });

  it('paths', () => {
    const holds = fc.property(textOf(...'..*\\a0', ...ODD_KEYS), (path) => {
      const errors = defineOrRefuse({ [path]: 'required' }, { aliases: { [path]: path }, compile: true })?.check({});
      if (errors && !path.includes('*')) expect(errors.count()).to.equal(1);
    });
    fc.assert(holds, runs(2000));
  });

  it('form field names, losing no value', () => {
    const schema = new Schema({}, { unknownKeys: 'keep' });
    const holds = fc.property(
      fc.array(textOf(...'[][].a01', '[]', '[0]', '[99999999999999999]', ...ODD_KEYS), { maxLength: 5 }),
      (names) => {
        const form = new URLSearchParams(names.map((name, at) => [name, `<${at}>`] as [string, string]));
        const errors = schema.check(form);
        if (errors.isNotEmpty()) return void expect(errors.violations()[0].code).to.equal('form_conflict');
        const output = JSON.stringify(schema.validateOrFail(form));
        for (const at of names.keys()) expect(output).to.include(`<${at}>`);
      },
    );
    fc.assert(holds, runs(3000));
  });

  it('urlencoded bodies, as URLSearchParams reads them', () => {
    const holds = fc.property(textOf(...'&=%+aF0', '%C3%A9', '%C3', '%2', '%EF%BB%BF'), (text) => {
      const bytes = Buffer.from(`k${text}`);
      const expected = [
        ...new URLSearchParams(
          new URL(`http://localhost/?${bytes.toString('latin1').replace(/[^&=%+\w]/g, escape)}`).search,
        ),
      ];
      try {
        expect([...parseUrlencoded(bytes, 'utf-8', 99)]).to.deep.equal(expected);
      } catch (error) {
        if (!(error instanceof RequestError)) throw error;
        expect(expected.join()).to.include('\ufffd');
      }
    });
    fc.assert(holds, runs(2000));
  });

  it('dates, formats and date arguments', () => {
    const formats = textOf(...'YymnMFdjSDlNwHGhgisvuAaOPpTeUcr\\-/: (');
    const holds = fc.property(textOf(...DATE_PIECES), textOf(...DATE_PIECES), formats, (value, argument, format) => {
      expect(parseDate(value, 'Europe/Oslo')).to.be.a('number');
      for (const rules of [`date_format:${format}`, `after:${argument}`]) {
        for (const x of [value, '2024-05-06']) defineOrRefuse({ x: rules }, { timeZone: 'Europe/Oslo' })?.check({ x });
      }
    });
    fc.assert(holds, runs(2000));
  });
});
