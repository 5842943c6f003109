import type { English, JsonSchema } from '../../authoring';
import { isNestedTooDeeply } from '../../support/json';
import { TextRule } from '../TextRule';

/** As in Laravel. Megabytes of open brackets would cost the parser seconds. */
const MOST_LEVELS = 512;

/** Text that parses as JSON, nested at most 512 levels. */
export class Json extends TextRule<'json'> {
  static override readonly english: English = { json: ':attribute must be JSON text' };

  constructor() {
    super({ code: 'json' });
  }

  protected acceptsText(text: string): boolean {
    if (isNestedTooDeeply(text, MOST_LEVELS)) return false;
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  }
}

/** Padded Base64 in the standard alphabet. */
export class Base64 extends TextRule<'base64'> {
  static override readonly english: English = { base64: ':attribute must be Base64 text' };

  constructor() {
    super({ code: 'base64' });
  }

  protected acceptsText(text: string): boolean {
    return text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);
  }

  override keywords(): JsonSchema {
    return { type: 'string', pattern: '^(?:[A-Za-z0-9+/]{4})*[A-Za-z0-9+/]{2}(?:[A-Za-z0-9+/]{2}|[A-Za-z0-9+/]=|==)$' };
  }
}
