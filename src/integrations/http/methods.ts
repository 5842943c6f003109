/** Whether a method's data is its query, whatever else was sent. */
export const neverHasBody = (method: string) => method === 'GET' || method === 'HEAD';

/** Whether a method normally sends a body. The query is then no substitute for a missing one. */
export const expectsBody = (method: string) => method === 'POST' || method === 'PUT' || method === 'PATCH';
