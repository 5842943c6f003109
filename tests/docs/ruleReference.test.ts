import { expect } from 'chai';
import * as rulebag from '../../src';
import { splitRuleString } from '../../src/engine/plan/ruleStrings';
import * as road from '../../src/authoring';
import { RULE_NAMES } from '../support/ruleNames';
import { dataIn, ENTRIES, OPTIONS, rulesIn } from './ruleReference';

const check = (rules, cell, compile) => new rulebag.Schema(rules, { ...OPTIONS, compile }).checkAsync(dataIn(cell));

describe('the rule reference', () => {
  it('has an entry for every rule name and every rule class, and no other', () => {
    const classes = Object.keys(rulebag).filter(
      (name) => rulebag[name].prototype instanceof rulebag.Rule && !(name in road),
    );
    expect(ENTRIES.flatMap((entry) => entry.classes)).to.have.members([...classes, 'anyOf']);
    expect([...new Set(ENTRIES.flatMap(({ names }) => names))]).to.have.members([
      ...RULE_NAMES,
      'Enum',
      'Skipped',
      'anyOf',
    ]);
  });

  for (const { names, classes, meaning, rules, passes, fails, message } of ENTRIES) {
    it(`${names[0]} does what its entry shows, by each name and as each class`, async () => {
      const written = rulesIn(rules);
      const [[path, text]] = Object.entries(written);
      const forms = [written];
      if (typeof text === 'string') {
        const syntaxOf = (name) => (name.includes('regex') ? 'pattern' : name === 'all' ? 'rule' : 'list');
        const parts = splitRuleString(text, syntaxOf);
        expect(parts.map(({ name }) => name)).to.include(names[0]);
        const replacing = (make) => ({
          [path]: parts.map((part) => (part.name === names[0] ? make(part) : part.text)),
        });
        for (const name of names) forms.push(replacing((part) => part.text.replace(names[0], name)));
        for (const name of classes) forms.push(replacing((part) => new rulebag[name](...part.arguments)));
      }

      expect(meaning).to.match(/\.$/);
      expect(message, 'a message with every placeholder filled').to.not.match(/ :\w|is invalid$|^$/);
      for (const form of forms) {
        for (const compile of [false, true]) {
          expect((await check(form, passes, compile)).all()).to.deep.equal({});
          if (fails !== undefined)
            expect((await check(form, fails, compile)).first()).to.equal(message.replace(/\\(.)/g, '$1'));
        }
      }
    });
  }
});
