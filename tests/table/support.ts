import { expect } from 'chai';
import { ValidationException } from '../../src';
import { checkTable } from '../../src/integrations/table';

export const PRODUCT = { sku: 'required|string', name: 'string', price: 'required|numeric' };

/** Text stands for a file that holds it. */
const sourceOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** The bytes of a file in chunks of one size. */
export async function* inChunks(content, size) {
  const bytes = sourceOf(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const linesOf = (errors) => errors.violations().map(({ name, message }) => `${name}: ${message}`);

/** All that a table gives: its rows, their values, their errors as `C5: message`, and the fault that ended it. */
export async function read(content, rules = PRODUCT, options?) {
  const table = checkTable(sourceOf(content), rules, options);
  const rows = [];
  let fault;
  try {
    for await (const row of table) rows.push(row);
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    fault = error.errors();
  }
  return {
    rows,
    values: rows.filter(({ ok }) => ok).map(({ value }) => value),
    errors: rows.flatMap(({ errors }) => (errors ? linesOf(errors) : [])),
    faults: fault && linesOf(fault),
    codes: fault?.violations().map(({ code }) => code),
    report: table.report(),
  };
}

/** The values of a table in which nothing may fail. */
export async function valuesOf(content, rules?, options?) {
  const { values, errors, faults } = await read(content, rules, options);
  expect([errors, faults]).to.deep.equal([[], undefined]);
  return values;
}

/** What a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    () => expect.fail('It did not reject'),
    (error) => error,
  );
