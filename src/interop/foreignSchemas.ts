import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../rule';

/** What another library's schema says of itself through Standard JSON Schema, if it can stand inside ours. */
export function foreignKeywords(schema: object, isOutput: boolean): JsonSchema {
  try {
    const { jsonSchema } = (schema as StandardJSONSchemaV1)['~standard'];
    const { $schema: _dialect, ...keywords } = jsonSchema[isOutput ? 'output' : 'input']({ target: 'draft-07' });
    // Its references count from its own root, and the dialects spell tuples differently.
    return /"\$ref":|"items":\[/.test(JSON.stringify(keywords)) ? {} : { allOf: [keywords] };
  } catch {
    // It has no converter, or a part that JSON Schema cannot express.
    return {};
  }
}
