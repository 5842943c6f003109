import { join } from 'node:path';
import { expect } from 'chai';
import { ENTRY_PATHS, readPage } from '../docs/pages';
import { typeCheck } from '../support/typeCheck';

function complaintsAbout(source) {
  const file = join(__dirname, 'shown.ts');
  return typeCheck([file], { [file]: source }, { paths: ENTRY_PATHS }).complaints;
}

describe('the compile errors in the docs', () => {
  it('are the real one in the README', () => {
    // Its fence is not `ts`, as that of the examples that must compile and run is.
    const [, source, shown] = /```typescript\n([^]*?)```\n\n```text\n([^]*?)```/.exec(readPage('README.md'))!;
    expect(complaintsAbout(source).replace(/^\S+: /, '')).to.equal(shown);
  });

  it('are the real sentences in docs/types.md', () => {
    const table = /\| Mistake .*\n.*\n((?:\|.*\n)+)/.exec(readPage('docs/types.md'))![1];
    const rows = [...table.matchAll(/^\| `(.*)` +\| (.*?) +\|$/gm)];
    expect(rows).to.have.length.above(4);
    const calls = rows.map(([, code]) =>
      code.startsWith('aliases')
        ? `new Schema({ password: '' }, { ${code} });`
        : `new Schema({ password: '', x: ${code.replaceAll('\\|', '|')} });`,
    );
    const errors = complaintsAbout(`import 'rulebag/strict'; import { Schema } from 'rulebag';\n${calls.join('\n')}`);
    rows.forEach(([, , sentence], at) => expect(errors.split('\n')[at]).to.include(`"${sentence}"`));
  });
});
