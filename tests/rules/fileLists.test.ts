import { expect } from 'chai';
import { errorsOf, outputOf } from '../support/run';

/** Node has none; the browser tests use the real one. */
class FileList {
  readonly [Symbol.toStringTag] = 'FileList';
  constructor(...files) {
    Object.assign(this, files, { length: files.length });
  }
}

describe('a FileList', () => {
  const file = new File(['a'], 'a.txt');

  for (const options of [{}, { form: true }]) {
    it(`is absent when empty, one file under file rules and a list under array, with ${JSON.stringify(options)}`, () => {
      const rules = { one: 'file|max:1', many: 'array|max:2', 'many.*': 'file', 'items.*': 'file' };
      const [none, single] = [new FileList(), new FileList(file)];
      expect(outputOf({ one: none, many: none, items: none }, rules, options)).to.deep.equal({});
      expect(outputOf({ one: single, many: single, items: single }, rules, options)).to.deep.equal({
        one: file,
        many: [file],
        items: [file],
      });
      expect(
        errorsOf({ one: new FileList(file, file), bare: none }, { ...rules, bare: 'required' }, options),
      ).to.deep.equal({
        one: ['one must be a single value, not a list'],
        bare: ['bare is required'],
      });
    });
  }
});
