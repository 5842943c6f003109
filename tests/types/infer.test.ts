import { join } from 'node:path';
import { expect } from 'chai';
import { typeCheck } from '../support/typeCheck';

describe('inferred types', () => {
  it('are exactly those of infer.types.ts', () => {
    expect(typeCheck([join(__dirname, 'infer.types.ts')]).complaints).to.equal('');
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
