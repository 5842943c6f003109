import type { UnknownKeys } from '../../options/CallOptions';
import type { SchemaParts } from '../../engine/plan/Plan';
import type { JsonSchema } from '../../authoring';
import { Definitions } from './Definitions';
import { describeField } from './describeField';
import { toOpenApi } from './openApi';
import { toStrict } from './strict';

/** Which JSON Schema to write. */
export interface JsonSchemaOptions {
  /** The dialect; `draft-2020-12` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1';
  /** Whether it describes what is accepted, the default, or what comes out. */
  readonly io?: 'input' | 'output';
  /** Keeps to the keywords of OpenAI's structured output: every object is closed, and all its keys are required. */
  readonly strict?: boolean;
  /** Where the result will stand in a larger document, such as `#/components/schemas/Tree`; each `$ref` starts with it. */
  readonly pointer?: string;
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
  { plan, slots }: SchemaParts,
  unknownKeys: UnknownKeys,
  { target = 'draft-2020-12', io, strict = false, pointer = '#' }: JsonSchemaOptions = {},
): JsonSchema {
  if (!Object.hasOwn(TARGETS, target)) {
    throw new TypeError(`There is no target "${target}". Use one of ${Object.keys(TARGETS).join(', ')}.`);
  }
  if (strict && target === 'openapi-3.0') throw new TypeError('OpenAPI 3.0 has no strict form. Leave out the target.');
  if (!/^#(?:\/[^/"\\]+)*$/.test(pointer)) throw new TypeError('Write the pointer as in "#/components/schemas/Tree".');

  const [$schema, section] = strict ? [undefined, '$defs'] : TARGETS[target];
  const definitions = new Definitions(`${pointer}/${section}`);
  const dialect = section === 'definitions' ? 'draft-07' : 'draft-2020-12';
  const context = { isOutput: io === 'output', isStrict: strict, unknownKeys, slots, dialect, definitions } as const;
  const { schema } = describeField(plan.root, context);
  const whole = {
    $schema,
    ...schema,
    ...(Object.keys(definitions.schemas).length > 0 && { [section]: definitions.schemas }),
  };
  const written = strict ? toStrict(whole) : target === 'openapi-3.0' ? toOpenApi(whole) : whole;
  // A copy, because rules share their keywords between calls.
  return JSON.parse(JSON.stringify(written)) as JsonSchema;
}
