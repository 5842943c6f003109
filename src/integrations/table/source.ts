import type * as Fs from 'node:fs';
import { isBlob, isBytes, LocalFile } from '../../support/files/uploads';
import { unlessAborted } from '../../support/maybeAsync';
import { nodeModule } from '../../support/platform';
import { ROWS_PER_BATCH } from './limits';

/** What a source is read through. */
interface Reader {
  readonly next: () => IteratorResult<unknown, unknown> | Promise<IteratorResult<unknown, unknown>>;
  readonly close: () => unknown;
}

type Stream = ReadableStream<unknown>;
type Items = Partial<Iterable<unknown> & AsyncIterable<unknown>> & { destroy?(): void };

const isWebStream = (source: unknown): source is Stream => typeof (source as Stream)?.getReader === 'function';

const isIterable = (source: unknown): source is Items =>
  typeof source === 'object' && source !== null && (Symbol.iterator in source || Symbol.asyncIterator in source);

/** Throws for a value that no table can be read from. */
export function expectSource(source: unknown): void {
  if (source instanceof LocalFile || isBytes(source) || isBlob(source) || isWebStream(source) || isIterable(source))
    return;
  throw new TypeError(
    typeof source === 'string'
      ? 'checkTable() takes no text. Give localFile(path) for a path, or new Blob([text]) for CSV.'
      : 'checkTable() takes a File, a Blob, bytes, localFile(path), a stream, or an iterable of records or arrays.',
  );
}

function streamReader(stream: Stream): Reader {
  // Not every browser can iterate over a stream.
  const reader = stream.getReader();
  return { next: () => reader.read(), close: () => reader.cancel() };
}

function itemReader(items: Items, signal: AbortSignal | undefined): Reader {
  const iterator = items[Symbol.asyncIterator]?.() ?? items[Symbol.iterator]!();
  return {
    next: () => iterator.next(),
    close() {
      // The iterator of a Node stream would wait for its next chunk before it closed the stream.
      if (signal?.aborted) items.destroy?.();
      return iterator.return?.();
    },
  };
}

/** Any source of a table, read once and only as fast as it is asked. */
export class Source {
  /** The size in bytes, where it is known beforehand. */
  readonly size: number | undefined;
  readonly #reader: Reader;
  readonly #signal: AbortSignal | undefined;
  #closed: Promise<unknown> | undefined;

  constructor(source: unknown, signal: AbortSignal | undefined) {
    if (source instanceof LocalFile) {
      const fs = nodeModule<typeof Fs>('fs');
      if (!fs) throw new TypeError('localFile() needs a file system. Give checkTable() a File or a stream.');
      const stats = fs.statSync(source.path);
      if (stats.isFile()) this.size = stats.size;
      source = fs.createReadStream(source.path);
    } else if (isBytes(source)) {
      this.size = source.byteLength;
      source = [source];
    } else if (isBlob(source)) {
      this.size = source.size;
      source = source.stream();
    }
    this.#reader = isWebStream(source) ? streamReader(source) : itemReader(source as Items, signal);
    this.#signal = signal;
    signal?.addEventListener('abort', this.#onAbort);
  }

  /** The items of the source. Rows that need no waiting come many at a time. */
  async *batches(): AsyncGenerator<unknown[], void> {
    for (let isDone = false; !isDone;) {
      this.#signal?.throwIfAborted();
      const items: unknown[] = [];
      try {
        for (let hasMore = true; hasMore && items.length < ROWS_PER_BATCH;) {
          const next = this.#reader.next();
          const { done, value } = 'then' in next ? await unlessAborted(Promise.resolve(next), this.#signal) : next;
          // A stream that an abort has closed seems to end as usual.
          this.#signal?.throwIfAborted();
          if (!(isDone = done === true)) items.push(value);
          hasMore = !isDone && !('then' in next) && typeof value === 'object' && !isBytes(value);
        }
      } finally {
        // Also before an error, so that the rows above it are not lost.
        if (items.length > 0) yield items;
      }
    }
  }

  /** Lets go of the source, whether or not it was read to its end. */
  async close(): Promise<void> {
    this.#signal?.removeEventListener('abort', this.#onAbort);
    // A source that has failed fails to close too, and the first error says more.
    this.#closed ??= new Promise((resolve) => resolve(this.#reader.close())).catch(() => undefined);
    // After an abort, a source that hangs must not hold the caller up.
    if (!this.#signal?.aborted) await this.#closed;
  }

  readonly #onAbort = () => void this.close();
}
