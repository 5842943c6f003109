// Under Jest the library has globals of another realm, and jsdom lacks structuredClone, TextDecoder and Blob's arrayBuffer().
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Default, Schema } = require('rulebag');
const { formats } = require('rulebag/formats');
const { formView } = require('rulebag/html');

const PNG = readFileSync(join(__dirname, '../fixtures/files/picture.png'));
const failed = async (x, rules, options) => (await new Schema({ x: rules }, options).checkAsync({ x })).keys();

/** Each case: rules, a value that passes them, one that fails, and options. */
const CASES = {
  'a File': ['mimes:png|image|dimensions:min_width=1|max:100', new File([PNG], 'a.png'), new File(['a'], 'a.png')],
  'a Buffer of Node’s realm': ['mimes:png', PNG, Buffer.from('a')],
  'the encoding of text': ['encoding:utf-8', 'ä', '\ud800'],
  'the encoding of a File': ['encoding:utf-8', new File(['ä'], 'a.txt'), new File([Uint8Array.of(0xe4)], 'a.txt')],
  'a URL': ['url', 'https://example.org', 'example'],
  'a host': ['active_url', 'https://a.example', 'https://b.example', { resolver: (host) => host === 'a.example' }],
  'a format': ['iban', 'DE89 3704 0044 0532 0130 00', 'DE00 3704 0044 0532 0130 00', { names: formats }],
};

test('the environment is jsdom', () => {
  expect(navigator.userAgent).toContain('jsdom');
  expect([typeof structuredClone, typeof TextDecoder]).toEqual(['undefined', 'undefined']);
});

for (const [name, [rules, right, wrong, options]] of Object.entries(CASES)) {
  test(`checks ${name}`, async () => {
    expect(await failed(right, rules, options)).toEqual([]);
    expect(await failed(wrong, rules, options)).toEqual(['x']);
  });
}

test.each([new Date(0), /a/, new ArrayBuffer(2), new DataView(new ArrayBuffer(2))])(
  'copies the default %p',
  (value) => {
    const { x } = new Schema({ x: new Default(value) }).validateOrFail({});
    expect(x).toStrictEqual(value);
    expect(x).not.toBe(value);
  },
);

test('reads a form element, and shows it again', () => {
  document.body.innerHTML = '<form><input name="age" value="20"><input name="photo" type="file"></form>';
  const posted = new FormData(document.forms[0]);
  const schema = new Schema({ age: 'integer', photo: 'image' });
  expect(schema.validateOrFail(posted)).toEqual({ age: 20 });
  expect(formView(schema, { posted }).field('age').attributes.value).toBe('20');
});
