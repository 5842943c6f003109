import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../../authoring';
import type { Context } from './context';

function askLibrary(schema: object, { isOutput, dialect }: Context): JsonSchema | undefined {
  try {
    const { jsonSchema } = (schema as StandardJSONSchemaV1)['~standard'];
    const { $schema: _dialect, $id: _id, ...own } = jsonSchema[isOutput ? 'output' : 'input']({ target: dialect });
    return own;
  } catch {
    // It has no converter, or a part that JSON Schema cannot express.
    return undefined;
  }
}

/** What another library's schema says of itself through Standard JSON Schema. */
export function foreignKeywords(schema: object, context: Context): JsonSchema {
  const own = askLibrary(schema, context);
  if (!own) return {};
  const text = JSON.stringify(own);
  if (!text.includes('"$ref":"#')) return { allOf: [own] };

  // Its references count from its own root, so it moves among our definitions with all of its own.
  return context.definitions.referTo(schema, undefined, (name) => {
    const { definitions } = context;
    const moved = text.replace(
      /"\$ref":"#(\/(?:\$defs|definitions)\/)?/g,
      (_, isDefinition?: string) => `"$ref":"${definitions.pointerTo(isDefinition ? `${name}.` : name)}`,
    );
    const { $defs, definitions: older, ...root } = JSON.parse(moved) as Record<string, JsonSchema | undefined>;
    for (const [key, one] of Object.entries({ ...$defs, ...older })) {
      definitions.schemas.set(`${name}.${key}`, one as JsonSchema);
    }
    return root;
  });
}
