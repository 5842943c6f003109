import Ajv from 'ajv/dist/2020';
import { expect } from 'chai';
import { keys, Schema } from '../../src';

describe('the description of keys()', () => {
  const titles = new Schema({ title: ['required', keys('in:en,de')], 'title.*': 'string|max:9' });

  it('gives propertyNames that judge keys as the rules do', () => {
    for (const rules of ['in:en,de,12', 'integer', 'alpha|max:2', 'regex:/^\\d+$/', 'not_in:xx']) {
      const schema = new Schema({ m: keys(rules as string) });
      for (const io of ['input', 'output'] as const) {
        const isValid = new Ajv({ strict: false }).compile(schema.toJsonSchema({ io }));
        for (const key of ['en', 'xx', '12', 'long'])
          expect(isValid({ m: { [key]: 1 } }), `${rules} ${key}`).to.equal(schema.passes({ m: { [key]: 1 } }));
      }
    }
  });

  it('spells listed keys out in the strict form, and is left out of OpenAPI 3.0', () => {
    expect(titles.toJsonSchema({ strict: true }).properties).to.deep.equal({
      title: {
        type: 'object',
        properties: { en: { type: 'string' }, de: { type: 'string' } },
        required: ['en', 'de'],
        additionalProperties: false,
      },
    });
    expect(JSON.stringify(titles.toJsonSchema({ target: 'openapi-3.0' }))).to.not.include('propertyNames');
  });

  it('stands among the rules of its field', () => {
    const [title] = titles.fields();
    expect([title.type, title.rules.at(-1)]).to.deep.equal([
      'object',
      { code: 'keys', params: { rules: [{ code: 'in', params: { values: ['en', 'de'] } }] } },
    ]);
  });
});
