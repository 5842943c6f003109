import type { LocalFile } from '../support/files/uploads';
import type { NestedRules } from '../authoring/ruleSets';
import type { MapOutput } from './mapOutput';
import type { IsMap, SetTokens } from './readRules';
import type { Whole } from './shape';
import type { KindsOf } from './tokens';
import type { OnceKnown, Bounded } from './tools';
import type { Side } from './values';

// How rules become a type:
//
// 1. readText.ts and readRules.ts turn the rules of each field into a union of tokens (tokens.ts).
// 2. derive.ts changes those tokens as pick(), omit(), extend() and partial() change a schema.
// 3. shape.ts builds objects and lists from them. It asks presence.ts whether a key is optional, and values.ts for the
//    type of a single value. mapOutput.ts is a cheaper way to the same result for a plain map of fields.
//
// The parameters in which rules are written are typed in written.ts, with completions.ts and mistakes.ts.

/** A file as multer, formidable or @fastify/multipart hands it over. */
export interface ParsedUpload {
  /** The type that the client claimed. */
  readonly mimetype?: string | null;
  readonly [detail: string]: unknown;
}

/** Whatever the file rules accept; the output holds a file as it was given. */
export type FileValue = Blob | ArrayBufferView | ArrayBuffer | LocalFile | ParsedUpload | string;

/** The rules of a schema, or the rules themselves. */
type RulesOf<Source> = [Source] extends [{ readonly '~derived': unknown }]
  ? Source
  : [Source] extends [NestedRules<infer Own>]
    ? Own
    : Source;

interface OutputSide<Upload> {
  readonly input: false;
  readonly file: Upload;
  readonly blank: never;
}

interface InputSide<Blank> {
  readonly input: true;
  readonly file: FileValue;
  readonly blank: Blank;
}

/** A plain map of fields is the commonest case, and `MapOutput` costs the compiler less. */
type OutputOf<Rules, On extends Side> =
  IsMap<Rules> extends true ? MapOutput<Rules, On> : Bounded<Whole<SetTokens<Rules>, On>, unknown>;

type InputOf<Tokens> = Whole<Tokens, InputSide<'blanks' extends KindsOf<Tokens> ? '' : never>>;

interface Output<in out Source, in out Upload> {
  0: OutputOf<RulesOf<Source>, OutputSide<Upload>>;
  1: unknown;
}

interface Input<in out Source> {
  0: Bounded<InputOf<SetTokens<RulesOf<Source>>>, unknown>;
  1: unknown;
}

/** The output of a `Schema`, or of a set of rules; `Upload` narrows the type of its files. */
export type Infer<Source, Upload = FileValue> = Output<Source, Upload>[OnceKnown<Source>];

/** The input that a `Schema`, or a set of rules, accepts: numbers may be text, and defaults may be left out. */
export type InferInput<Source> = Input<Source>[OnceKnown<Source>];

/** The files in some data: a `FormData` can hold only a `File`. */
export type UploadIn<Data> = unknown extends Data ? FileValue : Data extends FormData ? File : FileValue;
