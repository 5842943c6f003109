import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { typeCheck } from '../support/typeCheck';

describe('inferred types', () => {
  const files = readdirSync(__dirname)
    .filter((name) => name.endsWith('.types.ts'))
    .map((name) => join(__dirname, name));

  it('are exactly those of the .types.ts files', () => {
    expect(files).to.have.length.above(4);
    expect(typeCheck(files).complaints).to.equal('');
  });

  it('are the same under rulebag/strict and the strictest compiler options', () => {
    const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
    // With the first, no optional enum is identical to another.
    const others = files.filter((file) => !file.endsWith('infer.types.ts'));
    expect(typeCheck([...others, join(__dirname, '../../src/inference/strict.ts')], {}, options).complaints).to.equal(
      '',
    );
  });

  it('stay well within the compiler’s limits for 200 fields', () => {
    const paths = Array.from({ length: 200 }, (_, at) => (at % 2 ? `field${at}` : `group${at % 20}.field${at}`));
    const source = `import { Schema } from '../../src';
      const output = new Schema({ ${paths.map((path, at) => `'${path}': 'required|integer|max:${at}'`)} }).validateOrFail({});
      export const all: number[] = [${paths.map((path) => `output.${path}`)}];`;
    const file = join(__dirname, 'large.ts');
    const { complaints, instantiations } = typeCheck([file], { [file]: source });
    expect(complaints).to.equal('');
    expect(instantiations).to.be.below(400_000);
  });
});
