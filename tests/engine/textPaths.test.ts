import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Schema } from '../../src';
import { fixturePath, temporaryFolder } from '../support/files';

describe('text that names a file in the temp folder', () => {
  const folder = temporaryFolder();

  it('is no path in a form or through ~standard, unless uploadDirs is set', () => {
    const photo = join(folder.path, 'a.png');
    copyFileSync(fixturePath('picture.png'), photo);
    const verdicts = (options?) => {
      const schema = new Schema({ photo: 'image' }, options);
      return [
        schema.passes(new URLSearchParams({ photo })),
        schema.passes({ photo }, { form: true }),
        'value' in schema['~standard'].validate({ photo }),
      ];
    };
    expect(verdicts()).to.deep.equal([false, false, false]);
    expect(verdicts({ uploadDirs: [folder.path] })).to.deep.equal([true, true, true]);
  });
});
