import type { JsonSchema } from '../../authoring';
import { getOrCreate } from '../../support/values';

const MOST_NESTED = 200;

/** The error for an id that names two schemas. */
export function duplicateId(name: string): TypeError {
  return new TypeError(`Two different schemas have the id "${name}". Give each its own in the option "meta".`);
}

/** A name as the last part of a `$ref`, which is a JSON Pointer in a URL. */
export function escapeName(name: string): string {
  return encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));
}

/** The schemas that one JSON Schema refers to by `$ref`. */
export class Definitions {
  /** The schemas by name. */
  readonly schemas = new Map<string, JsonSchema>();
  readonly #names = new Map<object, Map<unknown, string>>();
  /** The names that come from an `id`, by their `$ref`. */
  readonly #ids = new Map<unknown, string>();
  #unnamed = 0;
  #open = 0;
  #taken = 0;

  constructor(
    /** Where the definitions will stand, such as `#/$defs`. */
    private readonly pointer: string,
    /** The definitions that already stand there. */
    private readonly existing: object = {},
    /** What is added to each id. */
    private readonly suffix = '',
  ) {}

  /** The `$ref` of a name. */
  pointerTo(name: string): string {
    return `${this.pointer}/${escapeName(name)}`;
  }

  /** The name of the schema with an `id` that a schema's `allOf` refers to, if that is all that it holds. */
  idIn({ allOf }: JsonSchema): string | undefined {
    return Array.isArray(allOf) && allOf.length === 1
      ? this.#ids.get((allOf[0] as JsonSchema | null)?.$ref)
      : undefined;
  }

  /** Refers to one `form` of `source`, which `write` describes once, and may refer to while it does. */
  referTo(source: object, form: unknown, write: (name: string) => JsonSchema, id?: string): JsonSchema {
    const names = getOrCreate(this.#names, source, () => new Map<unknown, string>());
    if (!names.has(form)) {
      // A function that makes a new schema on each call would never come back to a known one.
      if (this.#open >= MOST_NESTED) throw new TypeError('lazy() must give the same Schema each time.');
      // A schema has a second form where one parent rejects unknown keys and another does not.
      const name = id ? `${id}${this.suffix}${names.size > 0 ? names.size + 1 : ''}` : this.#nextName();
      names.set(form, name);
      if (id) this.#ids.set(this.pointerTo(name), name);
      this.#open++;
      try {
        const schema = write(name);
        if (JSON.stringify(this.schemas.get(name) ?? schema) !== JSON.stringify(schema)) throw duplicateId(name);
        this.schemas.set(name, schema);
      } catch (error) {
        // A later call for the same document must throw too.
        names.delete(form);
        throw error;
      } finally {
        this.#open--;
      }
    }
    // The older dialects ignore whatever stands beside a `$ref`.
    return { allOf: [{ $ref: this.pointerTo(names.get(form)!) }] };
  }

  /** The definitions that were written since this was last asked. */
  takeNew(): [string, JsonSchema][] {
    const added = [...this.schemas].slice(this.#taken);
    this.#taken = this.schemas.size;
    return added;
  }

  #nextName(): string {
    const name = `schema${++this.#unnamed}`;
    return name in this.existing ? this.#nextName() : name;
  }
}
