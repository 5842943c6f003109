// Bundles the installed package for a browser, and runs what comes out.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** A text from each part of the main entry that a lean bundle must be without. */
const EXTRAS = {
  'the code generator': 'new Function',
  'JSON Schema': 'json-schema.org',
  'file signatures': 'OggS',
  'the messages of other rules': 'must be a valid UUID',
};

/** A text from each part that only a bundle that imports it may hold. */
const OPTIONAL = {
  iban: 'valid IBAN',
  vat: 'VAT number',
  phone: 'valid phone number',
  html: 'aria-describedby',
  table: 'Reasons for rejection',
  de: 'ist erforderlich',
  pl: 'jest wymagane',
};

const foundIn = (text, parts) => Object.keys(parts).filter((name) => text.includes(parts[name]));

/** What the program passes to `report`, and the parts in its bundle. Of Node's globals it gets only `globals`. */
async function runBundle(folder, contents, globals = {}) {
  const stdin = { contents, resolveDir: folder };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, platform: 'browser', write: false }).outputFiles;
  const reported = await new Promise((report) => runInNewContext(text, { ...globals, report }));
  return { reported, extras: foundIn(text, EXTRAS), optional: foundIn(text, OPTIONAL) };
}

async function checkOptional(folder, part, contents, expected, globals) {
  const { reported, optional } = await runBundle(folder, contents, globals);
  assert.deepEqual({ reported, optional }, { reported: expected, optional: [part] });
}

export async function checkBundles(folder) {
  const whole = `import { Schema } from 'rulebag';
    report(new Schema({ a: 'ip', b: 'image' }).check({ a: '::1', b: '/tmp/a' }).keys().join());`;
  assert.deepEqual(await runBundle(folder, whole), { reported: 'b', extras: Object.keys(EXTRAS), optional: [] });

  const lean = `import { Schema, Required, Email, Max } from 'rulebag/core';
    report(new Schema({ a: [new Required(), new Email(), new Max(80)] }).check({ a: 'kim' }).first());`;
  const reported = 'a must be a valid email address';
  assert.deepEqual(await runBundle(folder, lean), { reported, extras: [], optional: [] });

  for (const [part, name, code] of [
    ['iban', 'Iban', 'DE89370400440532013000'],
    ['vat', 'Vat', 'DE136695976'],
  ]) {
    const format = `import { Schema } from 'rulebag/core'; import { ${name} } from 'rulebag/formats';
      report(new Schema(new ${name}()).validateOrFail('${code.toLowerCase()}'));`;
    await checkOptional(folder, part, format, code);
  }

  for (const [code, message] of Object.entries({ de: 'a ist erforderlich', pl: 'pole a jest wymagane' })) {
    const locale = `import { Schema, Required } from 'rulebag/core'; import locale from 'rulebag/locales/${code}';
      report(new Schema({ a: new Required() }, { locale }).check({}).first());`;
    await checkOptional(folder, code, locale, message);
  }

  const html = `import { Schema, Email } from 'rulebag/core'; import { formView } from 'rulebag/html';
    report(formView(new Schema({ a: new Email() })).field('a').attributes.name);`;
  await checkOptional(folder, 'html', html, 'a');

  const table = `import { checkTable, rejectedCsv } from 'rulebag/table';
    const rejected = rejectedCsv(checkTable(new Blob(['a,b\\n1,2\\nx,3']), { a: 'integer', b: 'integer' }));
    report(new Response(rejected).text().then((text) => text.trim().split('\\n').at(-1)));`;
  const web = { Blob, ReadableStream, Response, TextDecoder, TextEncoder, setTimeout };
  await checkOptional(folder, 'table', table, 'x,3,a must be an integer', web);
}

/** Needs the optional peer. */
export async function checkPhoneBundle(folder) {
  const phone = `import { Schema } from 'rulebag/core'; import { Phone } from 'rulebag/phone';
    report(new Schema(new Phone('DE')).validateOrFail('030 123456'));`;
  await checkOptional(folder, 'phone', phone, '+4930123456');
}
