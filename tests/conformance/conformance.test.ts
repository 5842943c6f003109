import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Required, Schema as CoreSchema } from '../../src/core';
import { RULES } from '../../src/rules/names';
import { run } from '../support/run';

const load = (name) =>
  readFileSync(join(__dirname, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('conformance', () => {
  const cases = ['laravel.jsonl', 'design.jsonl', 'faults.jsonl', 'output.jsonl'].flatMap(load);

  it('holds without the optimiser, in rulebag/core', () => {
    const names = { ...RULES, exists: Required } as never;
    for (const { data, rules, options, errors, validated } of cases) {
      const { value, errors: bag } = new CoreSchema(rules, { ...options, names }).attempt(data);
      expect(bag?.keys().sort() ?? [], JSON.stringify(rules)).to.deep.equal(errors);
      if (validated !== undefined) expect(value).to.deep.equal(validated);
    }
  });

  for (const group of new Set(cases.map((one) => one.group))) {
    it(group, () => {
      for (const one of cases.filter((other) => other.group === group)) {
        const input = structuredClone(one.data);
        const { errors, output, violations } = run(input, one.rules, one.options);
        const label = JSON.stringify(one);
        expect(Object.keys(errors).sort(), label).to.deep.equal(one.errors);
        if (one.says) expect(violations[0].message, label).to.match(new RegExp(one.says, 'i'));
        if (one.never) expect(violations[0].message, label).to.not.match(new RegExp(one.never, 'i'));
        if (one.validated !== undefined) expect(output, label).to.deep.equal(one.validated);
        expect(input, label).to.deep.equal(one.data);
      }
    });
  }
});
