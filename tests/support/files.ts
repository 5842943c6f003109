import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const fixturePath = (name) => join(__dirname, '../fixtures/files', name);
export const fixture = (name) => readFileSync(fixturePath(name));
export const fixtureFile = (name) => new File([fixture(name)], name);

/** A folder in the system's temp folder that lasts for the enclosing `describe`. */
export function temporaryFolder() {
  const folder = { path: '' };
  before(() => (folder.path = mkdtempSync(join(tmpdir(), 'rulebag-'))));
  after(() => rmSync(folder.path, { recursive: true }));
  return folder;
}
