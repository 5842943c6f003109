import type { EventEmitter } from 'node:events';
import type { Schema } from '../../core/CoreSchema';
import { PARTS } from '../../engine/plan/Plan';
import type { Outcome } from '../../engine/run/outcome';
import { ErrorBag, ValidationException } from '../../messages/ErrorBag';
import { forClients, type Settings } from '../../options/settings';
import { isAmbiguous } from '../../rules/localized/Localized';
import { unlessAborted, type MaybePromise } from '../../support/maybeAsync';
import { nodeModule } from '../../support/platform';
import { looksLikeTotal, type SourceRow } from './cells';
import { Columns, type TableSetup } from './Columns';
import { outlineOf } from './fields';
import { ROWS_PER_BATCH } from './limits';
import { TableFault, toViolation, type Finding } from './messages';
import type { OwnOptions } from './options';
import { RowErrors, type TableRow } from './rows';
import { SharedBatches } from './SharedBatches';
import { Source } from './source';
import { TableReader, type RowBatch } from './TableReader';
import { Tally, type TableReport } from './Tally';
import { TitleMatcher } from './TitleMatcher';
import { UniqueKeys } from './UniqueKeys';

/** Every row of a batch listens to the signal, and Node takes more than ten listeners for a leak. */
function forManyListeners(signal: AbortSignal): AbortSignal {
  const own = AbortSignal.any([signal]);
  nodeModule<typeof EventEmitter>('events')?.setMaxListeners(0, own);
  return own;
}

/** Gathers rows until there are enough to be worth a query, however the source parts them. */
async function* inFullBatches(batches: AsyncIterable<RowBatch>): AsyncGenerator<RowBatch, void> {
  const held: SourceRow[] = [];
  let header: RowBatch['header'] | undefined;
  try {
    for await (const batch of batches) {
      // A header only ever grows, so the latest fits the earlier rows too.
      ({ header } = batch);
      for (const row of batch.rows) if (held.push(row) === ROWS_PER_BATCH) yield { header, rows: held.splice(0) };
    }
  } catch (error) {
    if (header) yield { header, rows: held };
    throw error;
  }
  if (header) yield { header, rows: held };
}

/** Takes the rows from the reader to the rules, and on to the caller. */
export class TableChecker implements AsyncIterable<TableRow> {
  readonly #source: unknown;
  readonly #schema: Schema;
  readonly #options: OwnOptions;
  readonly #setup: TableSetup;
  readonly #batches: SharedBatches;
  readonly #uniqueKeys: UniqueKeys;
  readonly #reader: TableReader;
  readonly #tally = new Tally();
  #isStarted = false;

  constructor(source: unknown, schema: Schema, settings: Settings, options: OwnOptions) {
    const outline = outlineOf(schema[PARTS], settings);
    const matcher = new TitleMatcher(outline.fields);
    this.#source = source;
    this.#schema = schema;
    this.#options = options;
    this.#batches = new SharedBatches(settings.limits.concurrency);
    this.#uniqueKeys = new UniqueKeys(options.unique ?? [], outline.fields, settings.limits.depth);
    this.#reader = new TableReader(matcher, options, (finding) => this.#note(finding));
    this.#setup = {
      outline,
      matcher,
      missing: new Set(options.missing?.map((text) => text.trim())),
      settings: {
        ...forClients(settings),
        form: false,
        askBatch: this.#batches.ask,
        signal: settings.signal && forManyListeners(settings.signal),
      },
    };
  }

  report(): TableReport {
    return this.#tally.report();
  }

  [Symbol.asyncIterator](): AsyncIterator<TableRow> {
    if (this.#isStarted)
      throw new TypeError('A table can be read only once. Call checkTable() again, or keep its rows.');
    this.#isStarted = true;
    return this.#rows();
  }

  async *#rows(): AsyncGenerator<TableRow, void> {
    const { settings, outline } = this.#setup;
    const source = new Source(this.#source, settings.signal);
    const batches = this.#reader.read(source.batches());
    let columns: Columns | undefined;
    let lastRow: SourceRow | undefined;
    try {
      for await (const { header, rows } of outline.hasBatchRules ? inFullBatches(batches) : batches) {
        if (columns?.header !== header) {
          columns = new Columns(header, this.#setup);
          for (const note of columns.notes) this.#note(note);
        }
        const outcomes = await unlessAborted(this.#validateAll(rows, columns), settings.signal);
        for (let at = 0; at < rows.length; at++) {
          settings.signal?.throwIfAborted();
          yield this.#conclude(rows[at]!, outcomes[at]!, columns);
        }
        lastRow = rows.at(-1) ?? lastRow;
        const { passed, failed } = this.#tally;
        this.#options.onProgress?.({ rows: passed + failed, bytes: this.#reader.bytes, totalBytes: source.size });
      }
      if (lastRow && looksLikeTotal(lastRow.cells))
        this.#note({ key: 'table_note.total', params: { row: lastRow.row } });
    } catch (error) {
      if (!(error instanceof TableFault)) throw error;
      throw new ValidationException(new ErrorBag(error.findings.map((finding) => toViolation(finding, settings))));
    } finally {
      await source.close();
    }
  }

  #note(finding: Finding): void {
    this.#tally.notes.add(toViolation(finding, this.#setup.settings).message);
  }

  #validateAll(rows: readonly SourceRow[], columns: Columns): Promise<Outcome[]> {
    const { encoding } = this.#reader;
    return this.#batches.run(rows, (row): MaybePromise<Outcome> => {
      const fault = columns.faultOf(row, encoding);
      if (fault) return { violations: [toViolation(fault, columns.settings)], output: undefined };
      return this.#schema.outcomeWith(columns.dataOf(row.cells), columns.settings);
    });
  }

  /** Compares and counts a row as it is handed out, so that the report agrees with what the caller has seen. */
  #conclude({ row, cells }: SourceRow, outcome: Outcome, columns: Columns): TableRow {
    const { settings } = columns;
    const violations =
      outcome.violations ??
      this.#uniqueKeys.claim(outcome.output, row, settings)?.map((repeat) => toViolation(repeat, settings));
    if (!violations) {
      this.#tally.passed++;
      return { row, ok: true, value: outcome.output };
    }
    this.#tally.failed++;
    if (violations.some(isAmbiguous) && settings.inputLocale === undefined) this.#note({ key: 'table_note.ambiguous' });
    for (const violation of violations) this.#tally.addProblem(columns.locate(violation, row), violation, row);
    return { row, ok: false, errors: new RowErrors(violations, cells, columns) };
  }
}
