import {
  PrepareRule,
  Unreadable,
  type DeclaredCheck,
  type English,
  type FieldContext,
  type JsonSchema,
  type Verdict,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { isNestedTooDeeply } from '../../support/json';
import { isBlank, isList } from '../../support/values';

const beyond = (variant: string, max: number) => new Unreadable({ code: 'limit', variant, params: { max } });

/** Text becomes a list of trimmed parts, by commas unless told otherwise; a list stays as it is. */
export class Split extends PrepareRule<'split'> {
  static override readonly english: English = {
    list: ':attribute must be a list',
    'limit.items': ':attribute has more than the limit of :max {max, plural, one {item} other {items}}',
  };
  readonly #separator: string;

  /** A rule string parts its arguments at commas, so several are one separator. */
  constructor(...separator: string[]) {
    super({ code: 'split', traits: { type: 'list', parsesText: true } });
    this.#separator = separator.length === 0 ? ',' : separator.join() || refuse('the separator cannot be empty.');
  }

  prepare(value: unknown, { traits, options }: FieldContext): unknown {
    if (typeof value !== 'string') return value;
    if (isBlank(value)) return traits.nullable ? value : [];
    const most = options.limits.formFields;
    const parts = value.split(this.#separator, Math.min(most, value.length) + 1);
    return parts.length > most ? beyond('items', most) : parts.map((part) => part.trim());
  }

  override accepts(value: unknown): Verdict {
    return isList(value) || [{ key: 'list', endsField: true }];
  }

  override declaredCheck(): DeclaredCheck {
    return { toText: (value) => (isList(value) ? value.join(this.#separator) : undefined) };
  }

  override keywords(): JsonSchema {
    return { type: 'array' };
  }
}

/** JSON text becomes its value, which the other rules then check; other text fails, and other values stay. */
export class ParseJson extends PrepareRule<'parse_json'> {
  static override readonly english: English = { json: ':attribute must be JSON text' };

  constructor() {
    super({ code: 'parse_json', traits: { parsesText: true } });
  }

  prepare(value: unknown, { options: { limits } }: FieldContext): unknown {
    if (typeof value !== 'string') return value;
    if (isNestedTooDeeply(value, limits.depth)) return beyond('depth', limits.depth);
    try {
      return JSON.parse(value);
    } catch {
      return new Unreadable({ key: 'json' });
    }
  }

  override declaredCheck(): DeclaredCheck {
    return { toText: (value) => JSON.stringify(value) };
  }
}
