import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { fixture, fixturePath, temporaryFolder } from '../support/files';
import { messagesFor } from '../support/run';

describe('an object like multer’s files on disk', () => {
  const folder = temporaryFolder();
  const at = (name) => join(folder.path, name);
  const claims = (changes = {}) => ({
    originalname: 'me.png',
    destination: at('x'),
    filename: 'a.png',
    path: at('x/a.png'),
    size: fixture('picture.png').length,
    ...changes,
  });
  before(() => {
    mkdirSync(at('x'));
    copyFileSync(fixturePath('picture.png'), at('x/a.png'));
  });

  it('is a file when its claims are true', () => {
    for (const changes of [{}, { destination: `${at('x')}/` }, { destination: folder.path, filename: 'x/a.png' }]) {
      expect(messagesFor(claims(changes), 'image', { uploadDirs: [folder.path] })).to.deep.equal([]);
    }
  });

  it('is none when a claim is false, or leads out of its folder', () => {
    for (const changes of [
      { filename: '../../x/a.png' },
      { filename: '../../x/a.png', destination: at('y/z') },
      { filename: 'y/../a.png' },
      { filename: '/a.png' },
      { filename: 'evil-a.png' },
      { destination: '/var/www' },
      { destination: '/', filename: at('x/a.png').slice(1) },
      { path: `${at('x')}/../x/a.png` },
      { buffer: 'other content' },
    ]) {
      expect(messagesFor(claims(changes), 'image'), JSON.stringify(changes)).to.have.length(1);
    }
  });
});
