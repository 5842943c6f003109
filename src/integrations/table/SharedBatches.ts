import type { BatchRule, FieldContext, Verdict } from '../../authoring';
import type { RunField } from '../../engine/run/Run';
import type { MaybePromise } from '../../support/maybeAsync';
import { getOrCreate, isList } from '../../support/values';

/** What one row asks of a batch rule. */
interface Question {
  readonly rule: BatchRule;
  readonly fields: readonly RunField[];
  readonly answer: (verdicts: readonly Verdict[]) => void;
  verdicts?: readonly Verdict[];
}

async function askTogether(questions: readonly Question[]): Promise<void> {
  const fields = questions.flatMap((question) => question.fields);
  const values = fields.map(({ value }) => value);
  const verdicts = await questions[0]!.rule.passesAll(values, fields[0]!, fields);
  if (!isList(verdicts) || verdicts.length !== fields.length)
    throw new TypeError('passesAll() must give one verdict for each value.');
  let start = 0;
  for (const question of questions) question.verdicts = verdicts.slice(start, (start += question.fields.length));
}

/** The questions that one call can answer: those to the same rule in the same place. */
function grouped(questions: readonly Question[]): Question[][] {
  const byRule = new Map<BatchRule, Map<number, Question[]>>();
  for (const question of questions) {
    const byPlace = getOrCreate(byRule, question.rule, () => new Map());
    getOrCreate(byPlace, question.fields[0]!.place.order, () => []).push(question);
  }
  return [...byRule.values()].flatMap((byPlace) => [...byPlace.values()]);
}

/**
 * Validates many rows, each in a run of its own, so that they share the calls to batch rules. A row that reaches a batch
 * rule waits until every other row has finished or waits too. Apart from those, only `concurrency` rows run at once.
 */
export class SharedBatches {
  readonly #concurrency: number;
  /** The questions of the rows that wait, by their runs. */
  readonly #waiting = new Map<object, Question[]>();
  #running = 0;
  #failure: { readonly error: unknown } | undefined;
  #onChange: (() => void) | undefined;

  constructor(concurrency: number) {
    this.#concurrency = concurrency;
  }

  /** The setting `askBatch` for the rows. */
  readonly ask = (rule: BatchRule, contexts: readonly FieldContext[]): Promise<readonly Verdict[]> => {
    const fields = contexts as readonly RunField[];
    const { run } = fields[0]!;
    if (!this.#waiting.has(run)) this.#rowStopped();
    return new Promise((answer) => getOrCreate(this.#waiting, run, () => []).push({ rule, fields, answer }));
  };

  /** What `validate` gives for each row; it rejects with the first exception. */
  async run<Row, Result>(rows: readonly Row[], validate: (row: Row) => MaybePromise<Result>): Promise<Result[]> {
    const results: Result[] = [];
    for (const [at, row] of rows.entries()) {
      if (this.#running >= this.#concurrency) await this.#untilFewerThan(this.#concurrency);
      this.#running++;
      const result = validate(row);
      if (result instanceof Promise) {
        void result
          .then(
            (settled) => (results[at] = settled),
            (error: unknown) => (this.#failure ??= { error }),
          )
          .then(() => this.#rowStopped());
      } else {
        results[at] = result;
        this.#running--;
      }
    }
    await this.#untilFewerThan(1);
    while (this.#waiting.size > 0) await this.#answerWaitingRows();
    return results;
  }

  async #answerWaitingRows(): Promise<void> {
    const waiting = [...this.#waiting.values()];
    this.#waiting.clear();
    for (const questions of grouped(waiting.flat())) await askTogether(questions);
    for (const questions of waiting) {
      await this.#untilFewerThan(this.#concurrency);
      this.#running++;
      for (const { answer, verdicts } of questions) answer(verdicts!);
    }
    await this.#untilFewerThan(1);
  }

  #rowStopped(): void {
    this.#running--;
    this.#onChange?.();
  }

  async #untilFewerThan(count: number): Promise<void> {
    while (this.#running >= count && !this.#failure) await new Promise<void>((resolve) => (this.#onChange = resolve));
    if (this.#failure) throw this.#failure.error;
  }
}
