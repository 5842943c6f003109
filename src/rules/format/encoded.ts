import { BuiltInRule } from '../../engine/BuiltInRule';
import { textCheck } from '../checks';

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Text that parses as JSON. */
export class Json extends BuiltInRule<'json'> {
  constructor() {
    super(textCheck('json', isJson));
  }
}

const isBase64 = (text: string) => text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);

/** Padded Base64 in the standard alphabet. */
export class Base64 extends BuiltInRule<'base64'> {
  constructor() {
    const pattern = '^(?:[A-Za-z0-9+/]{4})*[A-Za-z0-9+/]{2}(?:[A-Za-z0-9+/]{2}|[A-Za-z0-9+/]=|==)$';
    super(textCheck('base64', isBase64, { pattern }));
  }
}
