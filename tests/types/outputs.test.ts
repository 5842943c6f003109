import { join } from 'node:path';
import { expect } from 'chai';
import { Schema } from '../../src';
import { typeCheck } from '../support/typeCheck';
import { CASES } from './conformance';

describe('the real outputs of the conformance cases', () => {
  it('fit the types that are inferred for them', () => {
    // To the compiler, `{}` has a `constructor` and a `toString`.
    const cases = CASES.filter(({ rules }) => !Object.keys(rules).some((path) => path in {}));
    const lines = cases.flatMap(({ data, rules, options }) => {
      // With `keep`, the output has more keys than its type.
      const result = options?.unknownKeys === 'keep' ? undefined : new Schema(rules, options).attempt(data);
      return result?.ok ? `fits(${JSON.stringify(rules)}, ${JSON.stringify(result.value)});` : [];
    });
    expect(lines).to.have.length.above(500);
    const source = `import type { Infer, Rules } from '../../src';
      declare function fits<const Own extends Rules>(rules: Own, output: NoInfer<Infer<Own>>): void;
      // @ts-expect-error
      fits({ x: 'integer' }, { x: '1' });
      ${[...new Set(lines)].join('\n')}`;
    const file = join(__dirname, 'outputs.ts');
    const lineOf = (_, line) => source.split('\n')[line - 1];
    expect(typeCheck([file], { [file]: source }).complaints.replace(/\S+\((\d+),\d+\)/g, lineOf)).to.equal('');
  });
});
