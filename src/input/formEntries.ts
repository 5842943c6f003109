import { isRecord } from '../support/values';

/** Named fields that one of our own readers took from a request. */
export class PostedFields implements Iterable<readonly [string, unknown]> {
  readonly [Symbol.toStringTag] = 'PostedFields';

  constructor(private readonly fields: readonly (readonly [string, unknown])[]) {}

  [Symbol.iterator](): Iterator<readonly [string, unknown]> {
    return this.fields.values();
  }
}

/** Whether input is `FormData` or `URLSearchParams`; naming the globals would make Node load its fetch. */
export function isFormEntries(input: unknown): input is Iterable<[string, unknown]> {
  const tag = (input as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
  return (
    tag !== undefined && (tag === 'FormData' || tag === 'URLSearchParams' || tag === 'PostedFields') && !isRecord(input)
  );
}
