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
  return (
    typeof (input as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function' &&
    isOfFormKind(input as object)
  );
}

function isOfFormKind(entries: { readonly [Symbol.toStringTag]?: string }): boolean {
  // Before its compatibility date 2024-09-26, workerd gives its classes no tag.
  const kind = entries[Symbol.toStringTag] ?? ('getAll' in Object(entries) && entries.constructor?.name);
  return (
    (kind === 'FormData' || kind === 'URLSearchParams' || kind === 'PostedFields') && entries.constructor !== Object
  );
}
