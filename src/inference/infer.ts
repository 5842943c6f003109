import type { LocalFile } from '../support/files/uploads';
import type { NestedRules } from '../authoring/ruleSets';
import type { MapOutput } from './mapOutput';
import type { IsMap, SetTokens } from './readRules';
import type { Whole } from './shape';
import type { KindsOf } from './tokens';
import type { OnceKnown, Sealed } from './tools';
import type { Side } from './values';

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

/** The commonest case takes a short cut. */
type OutputOf<Rules, On extends Side> =
  IsMap<Rules> extends true ? MapOutput<Rules, On> : Sealed<Whole<SetTokens<Rules>, On>, unknown>;

type InputOf<Tokens> = Whole<Tokens, InputSide<'blanks' extends KindsOf<Tokens> ? '' : never>>;

interface Output<in out Source, in out Upload> {
  0: OutputOf<RulesOf<Source>, OutputSide<Upload>>;
  1: unknown;
}

interface Input<in out Source> {
  0: Sealed<InputOf<SetTokens<RulesOf<Source>>>, unknown>;
  1: unknown;
}

/** The output of a `Schema`, or of a set of rules; `Upload` narrows the type of its files. */
export type Infer<Source, Upload = FileValue> = Output<Source, Upload>[OnceKnown<Source>];

/** The input that a `Schema`, or a set of rules, accepts: numbers may be text, and defaults may be left out. */
export type InferInput<Source> = Input<Source>[OnceKnown<Source>];

/** The files in some data: a `FormData` can hold only a `File`. */
export type UploadIn<Data> = unknown extends Data ? FileValue : Data extends FormData ? File : FileValue;
