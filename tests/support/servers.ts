import { once } from 'node:events';
import type { AddressInfo } from 'node:net';

/** Runs the server that `start` makes on loopback for the enclosing `describe`, and gives a way to call it. */
export function serving(start) {
  let server;
  before(async () => {
    server = await start();
    if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  after(() => {
    server.closeAllConnections();
    server.close();
  });
  const urlOf = (path) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  const call = async (path, init?) => {
    const response = await fetch(urlOf(path), init);
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text.startsWith('{') ? JSON.parse(text) : text };
  };
  return Object.assign(call, { urlOf });
}

export const post = (body, headers = {}) => ({ method: 'POST', body, headers, duplex: 'half' });
export const postJson = (value, headers = {}) =>
  post(JSON.stringify(value), { 'content-type': 'application/json', ...headers });

/** A multipart body as a browser writes it; `[name, content, filename]` is a file, even with an empty filename. */
export function postMultipart(...parts) {
  const chunks = parts.flatMap(([name, content, filename]) => {
    const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: application/octet-stream`;
    return [`--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`, content, '\r\n'];
  });
  const body = Buffer.concat([...chunks, '--edge--\r\n'].map((chunk) => Buffer.from(chunk)));
  return post(body, { 'content-type': 'multipart/form-data; boundary=edge' });
}
