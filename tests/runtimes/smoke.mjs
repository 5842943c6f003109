// Runs unchanged on each runtime, and leans on its own FormData, File, Request and TextDecoder.
import { Schema } from 'rulebag';
import * as core from 'rulebag/core';
import { errorResponse, oldInput, validateRequest } from 'rulebag/http';
import german, { de } from 'rulebag/locales/de';
import { checkTable, rejectedCsv } from 'rulebag/table';

const GIF = Uint8Array.from(atob('R0lGODlhAgABAIAAAAAAAP///ywAAAAAAgABAAACAgQKADs='), (sign) => sign.charCodeAt(0));
const UNTOUCHED =
  '--x\r\nContent-Disposition: form-data; name="photo"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--x--\r\n';

const profile = new Schema({ age: 'integer|min:18', ip: 'ip', tags: 'array', photo: 'image|dimensions:width=2|max:1' });
const failed = async (data, options) => (await profile.checkAsync(data, options)).keys();
const post = (body, headers) => new Request('http://localhost', { method: 'POST', body, headers });
const untouched = () => post(UNTOUCHED, { 'content-type': 'multipart/form-data; boundary=x' });

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

const PRICES = { name: 'required|string', price: 'required|numeric' };

async function rowsOf(source, options) {
  const rows = [];
  try {
    for await (const { value, errors } of checkTable(source, PRICES, options)) rows.push(value ?? errors.first());
  } catch (error) {
    rows.push(error.message);
  }
  return rows;
}

/** Each case: what it does, and what that must give. */
const CASES = {
  'plain data': [() => failed({ age: 7, ip: '::1' }), ['age']],
  'generated code, or the walk where that is forbidden': [
    () => failed({ age: 20, ip: 'x' }, { compile: true }),
    ['ip'],
  ],
  URLSearchParams: [() => profile.validateOrFail(new URLSearchParams('age=20&tags=a')), { age: 20, tags: ['a'] }],
  'a wrong FormData': [() => failed(formOf({ age: '7', photo: new File(['text'], 'a.gif') })), ['age', 'photo']],
  'a right FormData': [() => failed(formOf({ age: '20', photo: new File([GIF], 'a.gif') })), []],
  'a file is no object': [() => new Schema('object').passes(new File([GIF], 'a.gif')), false],
  'a file has a size': [
    () => ['max:1', 'min:1'].map((rule) => new Schema(rule).passes(new Blob([GIF]))),
    [true, false],
  ],
  'an untouched file input': [async () => profile.validateOrFailAsync(await untouched().formData()), {}],
  'an untouched file input in a request': [() => validateRequest(untouched(), profile), {}],
  'an upload in a request': [
    async () => (await validateRequest(post(formOf({ photo: new File([GIF], 'ë.gif') })), profile)).photo.name,
    'ë.gif',
  ],
  'a schema of rulebag/core in a request': [
    () => validateRequest(post(new URLSearchParams('n=7')), new core.Schema({ n: new core.Integer() })),
    { n: 7 },
  ],
  'the name of an input': [
    () =>
      new Schema({ a: 'array', 'a.*': 'integer' })
        .check(formOf({ 'a[7]': 'x' }))
        .violations()
        .map(({ name }) => name),
    ['a[7]'],
  ],
  'a legacy charset': [
    () =>
      validateRequest(
        post('a=%80', { 'content-type': 'application/x-www-form-urlencoded; charset=cp1252' }),
        new Schema({ a: 'string' }),
      ),
    { a: '€' },
  ],
  'an error response': [
    async () => {
      const request = post('{}', { 'content-type': 'application/json', 'accept-language': 'de' });
      const response = await validateRequest(request, new Schema({ a: 'required' }), { locales: { de } }).catch(
        errorResponse,
      );
      return [response.status, response.headers.get('vary'), (await response.json()).message];
    },
    [422, 'Accept-Language', 'a ist erforderlich'],
  ],
  'both exports of a catalogue': [() => [typeof de, german === de], ['object', true]],
  'old input': [() => oldInput(formOf({ a: '1', password: 'b', photo: new File([GIF], 'a.gif') })), { a: '1' }],
  'a table in a File': [
    () => rowsOf(new File(['\ufeffName;Price\r\n"é;€";1.234,5\r\nb;x\r\n'], 'a.csv')),
    [{ name: 'é;€', price: 1234.5 }, 'Price must be a number'],
  ],
  'a table in Windows-1252, in the body of a request': [
    () =>
      rowsOf(post(Uint8Array.from('name,price\n\x80\xe9,1', (sign) => sign.charCodeAt(0))).body, {
        signal: new AbortController().signal,
      }),
    [{ name: '€é', price: 1 }],
  ],
  'a table in UTF-16': [
    () => rowsOf(Uint16Array.from('\ufeffname\tprice\n€\t1', (sign) => sign.charCodeAt(0))),
    [{ name: '€', price: 1 }],
  ],
  'a stray quote in a table': [
    () => rowsOf(new Blob(['name,price\na,1\nb,2"'])),
    [
      { name: 'a', price: 1 },
      'row 3, column B has a stray quote; put the cell in quotes, and double each quote inside it',
    ],
  ],
  'the rejected rows of a table': [
    async () => (await new Response(rejectedCsv(checkTable([{ name: '=a' }], PRICES))).text()).trim(),
    "name,Reasons for rejection\r\n'=a,price is required",
  ],
  'a time zone': [
    () => new Schema('date|after:2030-01-01T00:00Z', { timeZone: 'Asia/Tokyo' }).passes('2030-01-01 08:00'),
    false,
  ],
};

export async function test() {
  for (const [name, [act, expected]] of Object.entries(CASES)) {
    const [got, wanted] = [JSON.stringify(await act()), JSON.stringify(expected)];
    if (got !== wanted) throw new Error(`${name}: expected ${wanted}, but got ${got}`);
  }
  console.log(`${Object.keys(CASES).length} cases passed`);
}

/** What `workerd test` calls. */
export default { test };
