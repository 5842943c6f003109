import { UniqueConstraintViolationException } from '@mikro-orm/core';
import type { ErrorRequestHandler } from 'express';
import { ErrorBag, ValidationException } from 'rulebag';

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const sendError: ErrorRequestHandler = (error, _request, response, _next) => {
  if (error instanceof UniqueConstraintViolationException) {
    // Another request took the slug between its validation and the insert.
    response.status(422).json(new ValidationException(new ErrorBag().add('slug', 'slug is already taken', 'unique')));
  } else if (error.type === 'entity.parse.failed') {
    // The parser's own message quotes the body and changes with the version of Node.
    response.status(400).json({ message: 'The body must be a valid JSON object' });
  } else if (error.status >= 400 && error.status < 500) {
    if (error.status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(error.status).json({ message: error.message });
  } else {
    console.error(error);
    response.status(500).json({ message: 'Something went wrong' });
  }
};
