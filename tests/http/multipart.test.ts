import { expect } from 'chai';
import fc from 'fast-check';
import { Schema } from '../../src';
import { RequestError, validateRequest } from '../../src/integrations/fetch';
import { parseMultipart } from '../../src/integrations/fetch/multipart';
import { formOf, rejectionOf } from '../support/run';
import { post } from '../support/servers';

const TYPE = 'multipart/form-data; boundary=x';
const NAMED = 'Content-Disposition: form-data; name="name"';
const schema = new Schema({ name: 'string', doc: 'file' });
const bodyOf = (head, content) => `--x\r\n${head}\r\n\r\n${content}\r\n--x--\r\n`;
/** Each character of the body is one byte. */
const read = (body, type = TYPE) =>
  validateRequest(
    new Request('http://localhost', post(Buffer.from(body, 'latin1'), { 'content-type': type }) as never),
    schema,
  );

describe('multipart bodies', () => {
  const zoe = bodyOf(NAMED, 'Zo\xc3\xab');
  const spellings = {
    'a tab before the boundary': [zoe, 'multipart/form-data;\tboundary=x'],
    'a quoted boundary after another parameter': [zoe, 'Multipart/Form-Data; a="; boundary=y"; Boundary="x"'],
    'UTF-8 that is called ASCII': [zoe, `${TYPE}; charset=US-ASCII`],
    'Latin-1': [bodyOf(NAMED, 'Zo\xeb'), `${TYPE}; charset=ISO-8859-1`],
    'a part with its own charset': [bodyOf(`${NAMED}\r\nContent-Type: text/plain; charset=cp1252`, 'Zo\xeb')],
    'a byte-order mark in a part': [bodyOf(NAMED, '\xff\xfeZ\0o\0\xeb\0')],
    'an unquoted name': [bodyOf('content-disposition:form-data;name=name', 'Zo\xc3\xab')],
    'a folded header': [zoe.replace('; ', ';\r\n\t')],
    base64: [bodyOf(`${NAMED}\r\nContent-Transfer-Encoding: BASE64`, 'Wm/D\r\nqw==')],
    'a preamble, padding and an epilogue': [`Hello\r\n${zoe.replace('--x', '--x \t')}Bye`],
    'no last line break': [zoe.trimEnd()],
  };
  for (const [spelling, [body, type]] of Object.entries(spellings)) {
    it(`may have ${spelling}`, async () => expect(await read(body, type)).to.deep.equal({ name: 'Zoë' }));
  }

  it('name their files as browsers, Go and .NET do', async () => {
    const names = {
      'filename="a%22b; 100%.txt"': 'a"b; 100%.txt',
      'filename="a\\"b.txt"': 'a"b.txt',
      'filename="C:\\docs\\a.txt"': 'C:\\docs\\a.txt',
      "filename=e.txt; filename*=utf-8''%C3%AB.txt": 'ë.txt',
      "filename=e.txt; filename*=utf-8''%EB.txt": 'e.txt',
    };
    for (const [parameters, name] of Object.entries(names)) {
      const { doc } = await read(bodyOf(`Content-Disposition: form-data; name=doc; ${parameters}`, '\xff\r\n'));
      expect([doc!.name, doc!.size]).to.deep.equal([name, 3]);
    }
  });

  it('are refused with the cause', async () => {
    for (const [body, status, cause] of [
      ['', 400, 'does not start with its boundary'],
      [`\xef\xbb\xbf${zoe}`, 400, 'does not start with its boundary'],
      [zoe.replaceAll('\r', ''), 400, 'CRLF'],
      [zoe.slice(0, -8), 400, 'closing boundary'],
      [`--x\r\n${NAMED}\r\n${zoe}`, 400, 'headers of a part'],
      [bodyOf(`${NAMED}; a=${'b'.repeat(20_000)}`, ''), 400, 'headers of a part'],
      [bodyOf('Content-Disposition: form-data; filename="name=a"', ''), 400, 'no name'],
      [bodyOf(`${NAMED}\r\nContent-Transfer-Encoding: base64`, '!'), 400, 'base64'],
      [bodyOf(`${NAMED}\r\nContent-Transfer-Encoding: quoted-printable`, '=41'), 415, '"quoted-printable"'],
      [bodyOf(`${NAMED}\r\nContent-Type: text/plain; charset=ebcdic`, 'a'), 415, '"ebcdic"'],
    ]) {
      const error = await rejectionOf(read(body));
      expect(error.message).to.include(cause);
      expect(error.status).to.equal(status);
    }
  });

  it('give back any form that the runtime wrote', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a -;="\\ë😀', '\r\n', '--'), minLength: 1 });
    // Written by a browser, a backslash before a quote has no escape.
    const name = text.filter((one) => !one.includes('\\"'));
    const file = fc.tuple(fc.uint8Array(), name).map(([bytes, filename]) => new File([bytes], filename));
    const plainly = (fields) =>
      Promise.all([...fields].map(async ([key, one]) => [key, one.name, one.name ? await one.bytes() : one]));
    const givesBack = fc.asyncProperty(fc.array(fc.tuple(name, fc.oneof(text, file))), async (fields) => {
      const written = new Response(formOf(...fields));
      const boundary = written.headers.get('content-type')!.split('=')[1];
      const parsed = parseMultipart(new Uint8Array(await written.arrayBuffer()), boundary, 'utf-8', 100);
      expect(await plainly(parsed)).to.deep.equal(await plainly(fields));
    });
    await fc.assert(givesBack, { seed: 1 });
  });

  it('are read or refused wherever they are damaged', () => {
    const isReadOrRefused = fc.property(
      fc.integer({ min: 4, max: zoe.length }),
      fc.nat(9),
      fc.string(),
      (at, length, inserted) => {
        const damaged = Buffer.from(zoe.slice(0, at) + inserted + zoe.slice(at + length), 'latin1');
        try {
          return [...parseMultipart(damaged, 'x', 'utf-8', 9)].length === 1;
        } catch (error) {
          return error instanceof RequestError;
        }
      },
    );
    fc.assert(isReadOrRefused, { seed: 1, numRuns: 1000 });
  });
});
