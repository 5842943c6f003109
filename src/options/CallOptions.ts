import type { Lookup } from '../authoring/Lookup';
import type { RuleDefinitions } from '../authoring/RuleDefinition';
import type { Catalogue } from '../messages/catalogue';
import type { PathSegment } from '../support/paths';

/** The bounds on what one validation will do. */
export interface Limits {
  /** Errors before the run stops; 10,000 by default. */
  readonly errors: number;
  /** Levels that comparisons and form fields may be nested; 64 by default. */
  readonly depth: number;
  /** Fields in one form; 10,000 by default. */
  readonly formFields: number;
  /** Bytes in a JSON or urlencoded body read by `validateRequest`; 1 MiB by default. */
  readonly bodyBytes: number;
  /** Bytes in a multipart body read by `validateRequest` or for Fastify; 20 MiB by default. */
  readonly multipartBytes: number;
  /** Fields whose async rules run at the same time; 16 by default. */
  readonly concurrency: number;
}

/** What becomes of keys that have no rules. */
export type UnknownKeys = 'strip' | 'reject' | 'keep';

/** Says whether a host name has a DNS record of one of the given types. */
export type HostResolver = (host: string, types: readonly ('A' | 'AAAA' | 'MX')[]) => boolean | PromiseLike<boolean>;

/** The options that a single call can set. */
export interface CallOptions {
  /** Labels for fields, by path; paths take wildcards. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** Calls a field without an alias by its last name in words, or by what a function makes of its dotted path. */
  readonly labels?:
    'words' | 'paths' | ((field: string, path: readonly PathSegment[]) => string | undefined) | undefined;
  /** Messages by `rule` or `path.rule`; paths take wildcards. */
  readonly messages?: Catalogue | undefined;
  /** A catalogue in another language, flat or nested. */
  readonly locale?: Catalogue | undefined;
  /** The language tag, such as `de`, in which `localized` fields read numbers and dates, and messages write them. */
  readonly inputLocale?: string | undefined;
  /** Services for rules, which reach them as `context.services`. */
  readonly context?: object | undefined;
  /** Where the database rules look values up. */
  readonly lookup?: Lookup | undefined;
  /** What becomes of keys that have no rules; `strip` by default. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** `absent` makes blank text count as absent, so that `default` fills it and it needs no `nullable`. */
  readonly blanks?: 'absent' | 'keep' | undefined;
  /** Runs only these fields and what is below them, for checking as someone types; there is no output then. */
  readonly only?: readonly string[] | undefined;
  /** Reports only the first field that fails. */
  readonly stopOnFirstFailure?: boolean | undefined;
  /** Reads a plain object as a posted form; `FormData` and `URLSearchParams` are by default. */
  readonly form?: boolean | undefined;
  /** The folders in which a path in the data counts as a file; the system's temp folder by default. */
  readonly uploadDirs?: readonly string[] | undefined;
  /** The zone of dates that carry no offset; UTC by default. */
  readonly timeZone?: string | undefined;
  /** The moment that `now`, `today` and `-18 years` count from. */
  readonly now?: Date | number | (() => Date | number) | undefined;
  /** Makes an async call reject with the signal's reason, and start nothing more; rules get it as `context.signal`. */
  readonly signal?: AbortSignal | undefined;
  /** Bounds to change from their defaults. */
  readonly limits?: Partial<Limits> | undefined;
  /** Replaces DNS for `active_url` and `email:dns`. */
  readonly resolver?: HostResolver | undefined;
  /** `false` never generates code and `true` does so at once; by default it happens once rules are used often. */
  readonly compile?: boolean | undefined;
}

/** What describes a field to people and tools; it checks nothing. */
export interface FieldMeta {
  /** A short name. */
  readonly title?: string | undefined;
  /** What the field is for. */
  readonly description?: string | undefined;
  /** Values that are typical of it. */
  readonly examples?: readonly unknown[] | undefined;
  /** It should no longer be used. */
  readonly deprecated?: boolean | undefined;
}

/** What describes a whole schema. */
export interface SchemaMeta extends FieldMeta {
  /** The name of its definition in JSON Schema. */
  readonly id?: string | undefined;
}

/** The options of a `Schema` or a `Validator`, beyond those that a single call can set. */
export interface SetupOptions extends CallOptions {
  /** Rule classes or factories, by the names that rule strings may call them; they win over the built-in names. */
  readonly names?: RuleDefinitions | undefined;
  /** Describes the whole schema; with an `id` it becomes a named definition in JSON Schema. */
  readonly meta?: SchemaMeta | undefined;
}
