import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'articles-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

// TEST_DATABASE_URL is wiped, so it is never taken from DATABASE_URL.
export const DATABASE_URL = process.env.TEST_DATABASE_URL ?? `sqlite:${folder}/test.sqlite`;
export const env = { ...process.env, PORT: '0', NO_COLOR: '1', DATABASE_URL };

export const script = (...words) => String(execFileSync('npm', ['run', '--silent', ...words], { env }));

/** Starts the API as `npm start` does. */
export async function startServer(url = DATABASE_URL) {
  const server = spawn(process.execPath, ['--require', 'ts-node/register', 'src/main.ts'], {
    env: { ...env, DATABASE_URL: url },
  });
  const logs = { stdout: '', stderr: '' };
  for (const stream in logs) server[stream].on('data', (chunk) => (logs[stream] += chunk));
  const closed = once(server, 'close');

  async function waitForLog(pattern, stream = 'stdout') {
    while (!pattern.test(logs[stream])) {
      const hasEnded = await Promise.race([once(server[stream], 'data').then(() => false), closed]);
      if (hasEnded) throw new Error(`The server ended: ${logs.stderr}`);
    }
    return pattern.exec(logs[stream])![0];
  }
  const origin = await waitForLog(/http:\S+(?=\n)/);

  async function call(method, path, token?, body?) {
    const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
    const response = await fetch(`${origin}/api/articles${path}`, {
      method,
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: response.status === 204 ? undefined : await response.json() };
  }

  return { call, waitForLog, logs, stop: () => (server.kill(), closed) };
}
