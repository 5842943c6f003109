/** A request whose body cannot be read as data at all. */
export class RequestError extends Error {
  override name = 'RequestError';

  constructor(
    /** 400 for a malformed body, 413 for one past a limit, 415 for a type or charset that is not read. */
    readonly status: 400 | 413 | 415,
    message: string,
  ) {
    super(message);
  }

  /** The body of the response. */
  toJSON(): { message: string } {
    return { message: this.message };
  }
}

/** The error for a body past one of the limits. */
export function overLimit(limit: string, most: number, unit = 'bytes'): RequestError {
  return new RequestError(413, `The body is larger than the limit of ${most} ${unit} (limits.${limit})`);
}

/** The error for a body of a type that is not read. */
export function unsupportedType(mediaType: string, advice: string): RequestError {
  const named = mediaType
    ? `The content type "${mediaType.slice(0, 80)}" is not supported`
    : 'The body has no content type';
  return new RequestError(415, `${named}; ${advice}`);
}

/** The error for a field that a parser cut short at its own limit. Validating the rest could give a false pass. */
export function truncatedField(field: string): RequestError {
  return new RequestError(413, `The field "${field.slice(0, 80)}" is larger than the multipart plugin's limit`);
}

/** The error for a body whose sender left before its end. */
export function incompleteBody(): RequestError {
  return new RequestError(400, 'The body ended before it was complete');
}
