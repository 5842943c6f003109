import type { NestedRules, RuleMap, Rules } from '../../authoring/ruleSets';
import { Schema as CoreSchema } from '../../core/CoreSchema';
import { isRuleMap } from '../../engine/plan/parse';
import type { KernelWith, Options } from '../../environment/FullEnvironment';
import type { Infer } from '../../inference/infer';
import type { InferWith } from '../../inference/kernel';
import type { NoKernel } from '../../inference/names';
import type { GivenNames, NamesOption, WithNames } from '../../inference/namesOption';
import type { RulesParameter } from '../../inference/written';
import { Schema } from '../../Schema';
import type { LocalFile } from '../../support/files/uploads';
import { isRecord } from '../../support/values';
import { withEscapedColumns, type EscapedKey } from './columnNames';
import { localizeSchema } from './localizeSchema';
import { splitOptions, type OwnOptions } from './options';
import type { TableRow } from './rows';
import { expectSource } from './source';
import { TableChecker } from './TableChecker';
import type { TableReport } from './Tally';

/** A CSV file as bytes or a stream, or the rows of any reader as records or arrays. */
export type TableSource =
  | Blob
  | ArrayBufferView
  | ArrayBuffer
  | LocalFile
  | { getReader(): unknown }
  | (Iterable<unknown> & object)
  | AsyncIterable<unknown>;

/** The options of a table, and those of a schema. */
export interface TableOptions extends OwnOptions, Omit<Options, 'only' | 'form'> {}

/** The checked rows of a table. They are read once, as the loop asks for them. */
export interface Table<Value = unknown> extends AsyncIterable<TableRow<Value>> {
  /** The counts, problems and notes of the rows so far. */
  report(): TableReport;
}

type AsPaths<Columns> = { [Key in keyof Columns as EscapedKey<Key>]: Columns[Key] };

type ValueOf<Own, Names> = [Own] extends [NestedRules] ? Infer<Own> : InferWith<AsPaths<Own>, Names>;

function schemaFor(rules: unknown, options: Record<string, unknown>): [schema: CoreSchema, callOptions?: Options] {
  if (rules instanceof CoreSchema) return [rules as CoreSchema, options];
  if (!isRuleMap(rules)) throw new TypeError('checkTable() takes rules by column, or a Schema.');
  const [paths, pathOptions] = withEscapedColumns(rules, options);
  return [new Schema(paths as Rules, pathOptions)];
}

/**
 * Checks each row of a table against a `Schema`, or rules by column name. A mistake in the rules or the options throws at
 * once. A fault of the whole file is a `ValidationException` from the loop over the rows.
 */
export function checkTable<
  const Own extends RuleMap | NestedRules,
  Names = NoKernel,
  Given extends GivenNames = undefined,
  PartialRules = unknown,
>(
  source: TableSource,
  rules: RulesParameter<Own, WithNames<Names, Given>, PartialRules>,
  options?: Omit<TableOptions, 'names'> & NamesOption<Given> & { readonly kernel?: KernelWith<Names> | undefined },
): Table<ValueOf<Own, WithNames<Names, Given>>>;
export function checkTable(source: TableSource, rules: unknown, options: TableOptions = {}): Table {
  expectSource(source);
  if (!isRecord(options)) throw new TypeError('Options must be an object.');
  const [own, others] = splitOptions(options);
  const [given, callOptions] = schemaFor(rules, others);
  const schema = own.localized === false ? given : localizeSchema(given);
  return new TableChecker(source, schema, schema.settingsFor(callOptions), own);
}
