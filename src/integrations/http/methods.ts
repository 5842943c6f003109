/** Whether a method's data is its query, whatever else was sent. */
export const neverHasBody = (method: string) => method === 'GET' || method === 'HEAD';

/** Whether a method is there to send a body, so that a missing one is no sign that the query was meant. */
export const expectsBody = (method: string) => method === 'POST' || method === 'PUT' || method === 'PATCH';
