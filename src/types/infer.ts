import type { LocalFile } from '../support/files/uploads';
import type { NestedRules } from '../rule/ruleSets';
import type { Whole } from './shape';

/** A file as multer, formidable or @fastify/multipart hands it over. */
export interface ParsedUpload {
  /** The type that the client claimed. */
  readonly mimetype?: string | null;
  readonly [detail: string]: unknown;
}

/** Whatever the file rules accept; the output holds a file as it was given. */
export type FileValue = Blob | ArrayBufferView | ArrayBuffer | LocalFile | ParsedUpload | string;

/** Picks nothing while `Source` is generic, so that generic code keeps the names below rather than those of our helpers. */
type OnceKnown<Source> = Source extends unknown ? 0 : 1;

type RulesOf<Source> = [Source] extends [NestedRules<infer Own>] ? Own : Source;

/** The output of a `Schema`, or of a set of rules; `Upload` narrows the type of its files. */
export type Infer<Source, Upload = FileValue> = [
  Whole<RulesOf<Source>, { input: false; file: Upload }>,
  unknown,
][OnceKnown<Source>];

/** The input that a `Schema`, or a set of rules, accepts: numbers may be text, and defaults may be left out. */
export type InferInput<Source> = [Whole<RulesOf<Source>, { input: true; file: FileValue }>, unknown][OnceKnown<Source>];
