import type { JsonSchema } from '../../authoring';
import type { SchemaParts } from '../../engine/plan/Plan';
import type { Settings } from '../../options/settings';
import { isRecord } from '../../support/values';
import { addComponents, definitionsFor } from './components';
import { Definitions } from './Definitions';
import { describeField } from './describeField';
import { toOpenApi } from './openApi';
import { describeSchema, referToNamed, simplifyReference } from './references';
import { toStrict } from './strict';

/**
 * Which JSON Schema to write.
 *
 * A file is a string with `format: 'binary'`. A `variant` is a `oneOf` with its tag first, or an `anyOf` where a value
 * such as `null` fits several branches.
 *
 * Beyond the limits in the manual, the result refuses a blank that is invisible or longer than a `max`. It takes
 * invisible characters under `required` and the `alpha` rules, and `1` beside `'1'` under `unique_items`.
 * OpenAPI 3.0 keeps only the first of the `examples`, and does not describe the tuples of other libraries.
 */
export interface JsonSchemaOptions {
  /** The dialect; `draft-2020-12` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1';
  /** Whether it describes what is accepted, the default, or what comes out. */
  readonly io?: 'input' | 'output';
  /**
   * Keeps to the keywords of OpenAI's structured output: every object is closed, all its keys are required, and each
   * union is an `anyOf`. It does not go with the target `openapi-3.0`.
   */
  readonly strict?: boolean;
  /** Where the result will stand in a larger document, such as `#/components/schemas/Tree`; each `$ref` starts with it. */
  readonly pointer?: string;
  /**
   * The `components.schemas` of an OpenAPI document. Definitions are added to this object, and each `$ref` points there.
   * The names of output schemas end in `Output`, because they differ from the input's. OpenAPI allows only ASCII letters,
   * digits, `.`, `-` and `_` in an id.
   */
  readonly components?: Record<string, JsonSchema>;
}

/** The `$schema` of each target, and the keyword under which it keeps definitions. */
const TARGETS = {
  'draft-2020-12': ['https://json-schema.org/draft/2020-12/schema', '$defs'],
  'draft-07': ['http://json-schema.org/draft-07/schema#', 'definitions'],
  'openapi-3.0': [undefined, 'x-definitions'],
  'openapi-3.1': [undefined, '$defs'],
} as const;

/** A plan as a JSON Schema of JSON-typed data. */
export function planToJsonSchema(
  { plan, slots, texts }: SchemaParts,
  { target = 'draft-2020-12', io, strict = false, pointer = '#', components }: JsonSchemaOptions = {},
): JsonSchema {
  if (!Object.hasOwn(TARGETS, target)) {
    throw new TypeError(`There is no target "${target}". Use one of ${Object.keys(TARGETS).join(', ')}.`);
  }
  if (strict && target === 'openapi-3.0') throw new TypeError('OpenAPI 3.0 has no strict form. Leave out the target.');
  if (!/^#(?:\/[^/"\\]+)*$/.test(pointer)) throw new TypeError('Write the pointer as in "#/components/schemas/Tree".');
  if (components && (strict || !isRecord(components)))
    throw new TypeError('The option "components" takes an object to fill, and does not go with "strict".');

  const settings = texts as Settings;
  const isOutput = io === 'output';
  const [$schema, section] = strict ? [undefined, '$defs'] : TARGETS[target];
  const definitions = components ? definitionsFor(components, isOutput) : new Definitions(`${pointer}/${section}`);
  const dialect = section === 'definitions' ? 'draft-07' : 'draft-2020-12';
  const { unknownKeys, meta } = settings;
  const context = { isOutput, isStrict: strict, unknownKeys, slots, dialect, definitions } as const;

  const schema = (components && meta?.id ? referToNamed : describeSchema)(plan.root, settings, context, describeField);
  // This throws if the definition that has the schema's own id is another schema.
  if (!components && definitions.schemas.has(meta?.id as string))
    referToNamed(plan.root, settings, context, describeField);

  // It also makes a copy, because rules share their keywords between calls.
  const finish = (written: JsonSchema) => {
    const simplify = (_: string, value: unknown) => (isRecord(value) ? simplifyReference(value, definitions) : value);
    const copy = JSON.parse(JSON.stringify(written, simplify)) as JsonSchema;
    return strict ? toStrict(copy) : target === 'openapi-3.0' ? toOpenApi(copy) : copy;
  };
  if (!components) {
    const defined = definitions.schemas.size > 0 && { [section]: Object.fromEntries(definitions.schemas) };
    return finish({ $schema, ...schema, ...defined });
  }
  addComponents(components, definitions, finish);
  return finish(schema);
}
