import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';

let launching;

// One browser serves all the test files of a run, because starting it takes longer than most tests.
after(async () => (await launching)?.close());

/** A page with cookies and storage of its own, in the system's Chromium or the one that `CHROMIUM` names. */
export async function newPage(options) {
  const executablePath = process.env.CHROMIUM ?? String(execSync('command -v chromium')).trim();
  launching ??= chromium.launch({ executablePath, args: ['--disable-quic'] });
  return (await launching).newPage(options);
}

/** Serves a Node request listener on a free port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
