import type { JsonSchema } from '../../authoring';
import { getOrCreate, readKey, writeKey } from '../../support/values';
import { Definitions, duplicateId } from './Definitions';

// The option `components` lets many schemas share the definitions of one OpenAPI document.

const byDocument = new WeakMap<object, Definitions[]>();

/** The definitions of a document. They outlast a call, so that a recursive schema without an id keeps its name. */
export function definitionsFor(components: object, isOutput: boolean): Definitions {
  const both = () => ['', 'Output'].map((suffix) => new Definitions('#/components/schemas', components, suffix));
  return getOrCreate(byDocument, components, both)[Number(isOutput)]!;
}

/** Moves the new definitions into the document, each as `finish` writes it. */
export function addComponents(components: object, definitions: Definitions, finish: (one: JsonSchema) => JsonSchema) {
  for (const [name, definition] of definitions.takeNew()) {
    const schema = finish(definition);
    if (JSON.stringify(readKey(components, name) ?? schema) !== JSON.stringify(schema)) throw duplicateId(name);
    writeKey(components, name, schema);
  }
}
