import type { FastifyRequest } from 'fastify';
import type { Limits } from '../../options/CallOptions';
import { declaresBody, unreadBody } from '../http/ParsedRequest';
import { incompleteBody } from '../http/RequestError';
import { readMultipart, type MultipartRequest } from './multipart';

/** The multipart requests that one `validate` has read. A second one on the route gets the output of the first. */
const readRequests = /* @__PURE__ */ new WeakSet<FastifyRequest>();

/** The body with its uploads. Throws `RequestError` for a body that was sent, and that no parser made data of. */
export function readFastifyBody(request: FastifyRequest & Partial<MultipartRequest>, limits: Limits): unknown {
  const { body } = request;
  if (!request.isMultipart?.()) {
    // A parser may hand on the stream itself, in which the rules would find no fields.
    if ((body === undefined || body === request.raw) && declaresBody(request)) throw unreadBody(request);
    return body;
  }
  if (readRequests.has(request) && body !== undefined) return body;
  // A stream that was read and left no body means that an earlier hook took the parts, or that the form had none.
  // An empty form is only its closing boundary, so it is shorter than the content type that names that boundary.
  const mayHaveParts = !(Number(request.headers['content-length']) <= request.headers['content-type']!.length);
  if (body === undefined && request.raw.readableDidRead && mayHaveParts) throw unreadBody(request);
  // The plugin would wait for ever for a request that was closed before it began to listen.
  if (body === undefined && request.raw.destroyed && !request.raw.readableEnded) throw incompleteBody();
  readRequests.add(request);
  return readMultipart(request as MultipartRequest, limits);
}
