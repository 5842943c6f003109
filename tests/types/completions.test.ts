import { expect } from 'chai';
import { RULE_NAMES } from '../support/ruleNames';
import { openEditor } from './editor';

const HEADER = `import { anyOf, Kernel, keys, Schema, Skipped, transform, Validator, variant, when } from '../../src';
  import * as core from '../../src/core';
  const names = { even: Skipped, event_id: () => () => true };
  const kernel = new Kernel().rules({ even: () => () => true }).ruleAliases({ event_id: 'uuid' });
  const rules = { name: 'required', 'items.*.qty': 'integer' } as const;
  const order = new Schema(rules);`;
const PATHS = ['name', 'items', 'items.*', 'items.*.qty'];

for (const [mode, imports] of [
  ['with no set-up', ''],
  ['under rulebag/strict', "import '../../src/inference/strict';"],
]) {
  describe(`completions ${mode}`, () => {
    const { completions } = openEditor(imports + HEADER);

    it('offer every name that run time knows, after a pipe too', () => {
      expect(completions("new Schema({ a: '‸' })")).to.have.members(RULE_NAMES);
      expect(completions("new Schema({ a: 'max:3|‸' })")).to.have.members(RULE_NAMES.map((name) => `max:3|${name}`));
    });

    for (const call of [
      "new Schema({ b: 'string', a: @ })",
      "new Schema({ a: ['string', [@]] })",
      'new Schema({ b: (value) => !!value, a: @ })',
      "new Schema({ b: ['string', transform((value: string) => value.length)], a: @ })",
      'new Schema(@)',
      'new Validator({}).setRules({ a: @ })',
      'order.extend({ a: @ })',
      "new Schema({ a: 'string', b: ['string', transform((value) => value.length), @] })",
      'kernel.make({ a: @ })',
      'kernel.check({}, { a: @ })',
      'kernel.validateOrFailAsync({}, { a: @ })',
      'new Schema({ a: when(true, @) })',
      'new Schema({ a: keys(@) })',
      'order.extend({ a: @ }, { append: true })',
      "new Schema({ a: anyOf('integer', @) })",
      "new Schema(variant('kind', { one: { a: @ } }))",
    ]) {
      it(`finish a name in ${call}`, () => {
        expect(completions(call.replace('@', "'required|em‸'"))).to.deep.equal(['required|email']);
      });
    }

    it('go on from a name that is whole, and after all:', () => {
      expect(completions("new Schema({ a: 'int‸' })")).to.have.members(['int', 'integer']);
      expect(completions("new Schema({ a: 'list|all:em‸' })")).to.deep.equal(['list|all:email']);
      expect(completions("new Schema({ a: 'string|max‸' })")).to.include('string|max_digits');
    });

    it('finish a name inside nested branches', () => {
      const call = "kernel.make({ a: anyOf('int', when(true, 'int', { b: ['required|em‸'] })) })";
      expect(completions(call)).to.deep.equal(['required|email']);
    });

    it('offer the names of a kernel, and of the option', () => {
      for (const call of [
        'kernel.make({ a: @ })',
        'kernel.validator({}).setRules({ a: @ })',
        'new Schema({ a: @ }, { kernel })',
        'new Validator({}, { kernel }).setRules({ a: @ })',
        'kernel.make(rules).extend({ a: @ })',
        'new Schema({ a: @ }, { names })',
        'new Schema({ a: @ }, { names: { even: Skipped, event_id: () => (value) => !!value } })',
        'new Validator({}, { names }).setRules({ a: @ })',
        'new Kernel().check({}, { a: @ }, { names })',
        'order.with({ names }).extend({ a: @ })',
        'new core.Validator({}, { names }).setRules({ a: @ })',
        'new core.Schema({ a: @ }, { names })',
      ]) {
        expect(completions(call.replace('@', "'int|ev‸'")), call).to.have.members(['int|even', 'int|event_id']);
      }
    });

    it('offer only the listed names in rulebag/core', () => {
      expect(completions("new core.Schema({ a: '‸' }, { names })")).to.have.members(['even', 'event_id']);
    });

    for (const call of [
      "order.pick('‸')",
      "order.omit('‸')",
      "order.check({}, { only: ['‸'] })",
      "new Schema(rules, { only: ['‸'] })",
      "kernel.check({}, rules, { only: ['‸'] })",
      "new Schema(rules, { aliases: { '‸': '' } })",
      "new Validator({}).setRules(rules).setAliases({ '‸': '' })",
    ]) {
      it(`offer the fields in ${call}`, () => expect(completions(call)).to.include.members(PATHS));
    }
  });
}
