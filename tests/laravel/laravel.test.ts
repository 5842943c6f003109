import { expect } from 'chai';
import { Kernel, RuleDefinitionError, Schema } from '../../src';
import { laravel } from '../../src/integrations/laravel';
import { fixtureFile } from '../support/files';
import { errorsOf, failedPaths, formOf, outputOf, verdicts } from '../support/run';

describe('the package laravel', () => {
  const kernel = new Kernel().use(laravel);
  const options = { kernel };

  describe('reads array as collection', () => {
    verdicts('array', [[], [1], {}, { 12: 3 }], ['a', 1, null], options);
    verdicts('array|min:1|max:2', [[1], { a: 1, b: 2 }], [[], {}, { a: 1, b: 2, c: 3 }], options);
    verdicts('array:a,b', [{ a: 1 }], [{ c: 1 }, 'a'], options);
    verdicts('array|in:a,b', [['a'], { 7: 'b' }], [['c'], { 7: 'c' }], options);
    verdicts('array|not_in:a,b', [['c'], { 7: 'c' }], [['a'], { 7: 'b' }], options);
    verdicts('array|contains:a', [['a'], { 7: 'a' }], [['c'], { a: 'c' }], options);
    verdicts('array|doesnt_contain:a', [['c'], { a: 'c' }], [['a'], { 7: 'a' }], options);
    verdicts('array|distinct', [[1, 2], { a: 1, b: 2 }], [[1, 1], { a: 1, b: 1 }], options);
    verdicts('list', [[1]], [{ 12: 3 }], options);

    it('keeps the keys of a map, in JSON and in a form', () => {
      const rules = { qty: 'required|array', 'qty.*': 'integer|min:1', tags: 'array' };
      const output = { qty: { 12: 3, 40: 1 }, tags: ['a'] };
      expect(outputOf(output, rules, options)).to.deep.equal(output);
      expect(outputOf(formOf(['qty[12]', '3'], ['qty[40]', '1'], ['tags', 'a']), rules, options)).to.deep.equal(output);
      expect(failedPaths({ qty: { 12: 0 } }, rules, options)).to.deep.equal(['qty.12']);
    });

    it('fires a condition on any item', () => {
      const rules = { why: 'array', note: 'required_if:why,other' };
      expect(failedPaths({ why: ['price', 'other'] }, rules, options)).to.deep.equal(['note']);
      expect(failedPaths({ why: { 3: 'other' } }, rules, options)).to.deep.equal(['note']);
      expect(failedPaths({ why: ['price'] }, rules, options)).to.deep.equal([]);
    });

    it('finds the message of array', () => {
      expect(new Kernel().use(laravel).messages({ array: 'No' }).check(1, 'array').first()).to.equal('No');
      for (const key of ['array', 'x.array'])
        expect(errorsOf({ x: 1 }, { x: 'array' }, { kernel, messages: { [key]: 'No' } })).to.deep.equal({ x: ['No'] });
      expect(errorsOf({ x: 1 }, { x: 'array' }, { kernel, locale: { array: 'Nee' } })).to.deep.equal({ x: ['Nee'] });
    });

    it('exports both shapes to JSON Schema', () => {
      expect(kernel.make({ x: 'array' }).toJsonSchema())
        .to.have.nested.property('properties.x.type')
        .that.deep.equals(['array', 'object']);
    });
  });

  it('calls fields in words, unless the kernel or the call says otherwise', () => {
    const say = (given, own?) => given.check({}, { first_name: 'required' }, own).first();
    expect(say(kernel)).to.equal('first name is required');
    expect(say(kernel, { aliases: { first_name: 'Name' } })).to.equal('Name is required');
    expect(say(new Kernel({ labels: (path) => `<${path}>` }).use(laravel))).to.equal('<first_name> is required');
  });

  it('leaves SVG out of image unless allow_svg', async () => {
    const svg = new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.svg');
    const passes = (x, rule) => kernel.passesAsync({ x }, { x: rule });
    expect(await passes(fixtureFile('picture.png'), 'image')).to.equal(true);
    expect(await passes(svg, 'image')).to.equal(false);
    expect(await passes(svg, 'image:allow_svg')).to.equal(true);
  });

  it('changes nothing outside its kernel', () => {
    expect(new Schema({ first_name: 'array' }).check({ first_name: {} }).first()).to.equal('first_name must be a list');
    for (const rule of ['current_password', 'can:edit'])
      expect(() => new Schema({ x: rule })).to.throw(RuleDefinitionError, '"rulebag/laravel"');
  });

  it('throws at once for a mistake', () => {
    const mistakes = {
      'image:svg': 'allow_svg',
      'image:allow_svg,x': 'at most 1',
      'current_password:web,api': 'at most 1',
      can: 'give an ability',
      unique: 'give a table or a model',
      'exists:App\\Models\\': 'not the name of a table',
      'exists:AppModelsUser': 'lost its backslashes',
    };
    for (const [rule, reason] of Object.entries(mistakes))
      expect(() => kernel.make({ x: rule }), rule).to.throw(RuleDefinitionError, reason);
    expect(() => laravel({ User: 'staff' } as never)).to.throw(TypeError, 'no option "User"');
    expect(() => laravel({ models: { User: {} } })).to.throw(TypeError, 'name of a table');
    expect(() => laravel({ models: { AppModelsUser: 'staff' } })).to.throw('lost its backslashes');
  });
});
