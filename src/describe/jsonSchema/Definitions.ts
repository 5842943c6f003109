import type { JsonSchema } from '../../authoring';
import { getOrCreate } from '../../support/values';

const MOST_DEFINITIONS = 200;

/** The schemas that one JSON Schema refers to by `$ref`. */
export class Definitions {
  /** The schemas by name. */
  readonly schemas: Record<string, JsonSchema> = {};
  readonly #names = new Map<object, Map<unknown, string>>();
  readonly #pointer: string;
  #count = 0;

  /** `pointer` is where the definitions will stand, such as `#/$defs`. */
  constructor(pointer: string) {
    this.#pointer = pointer;
  }

  /** The `$ref` of a name. */
  pointerTo(name: string): string {
    return `${this.#pointer}/${name}`;
  }

  /** Refers to one `form` of `source`, which `write` describes once, and may refer to while it does. */
  referTo(source: object, form: unknown, write: (name: string) => JsonSchema): JsonSchema {
    const names = getOrCreate(this.#names, source, () => new Map<unknown, string>());
    if (!names.has(form)) {
      // A function that makes a new schema on each call would never come back to a known one.
      if (this.#count >= MOST_DEFINITIONS) throw new TypeError('lazy() must give the same Schema each time.');
      const name = `schema${++this.#count}`;
      names.set(form, name);
      this.schemas[name] = write(name);
    }
    // The older dialects ignore whatever stands beside a `$ref`.
    return { allOf: [{ $ref: this.pointerTo(names.get(form)!) }] };
  }
}
