import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { run } from '../support/run';

const load = (name) =>
  readFileSync(join(__dirname, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('conformance', () => {
  const cases = ['laravel.jsonl', 'design.jsonl', 'faults.jsonl', 'output.jsonl'].flatMap(load);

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
