import { BuiltInRule } from '../../rule/FullRule';
import { textCheck } from '../checks';

/** As in Laravel. Megabytes of open brackets would cost the parser seconds. */
const MOST_LEVELS = 512;

function isNestedTooDeeply(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length && depth <= MOST_LEVELS; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (!inString)
      depth += character === '[' || character === '{' ? 1 : character === ']' || character === '}' ? -1 : 0;
  }
  return depth > MOST_LEVELS;
}

function isJson(text: string): boolean {
  if (isNestedTooDeeply(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Text that parses as JSON, nested at most 512 levels. */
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
