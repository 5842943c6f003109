import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median } from './timing.js';

/** The median milliseconds that each script takes in a new process. */
export function measureScripts(scripts) {
  const runOnce = (script) => {
    const timed = `const start = performance.now(); ${script}; console.log(performance.now() - start);`;
    return Number(execFileSync(process.execPath, ['--input-type=module', '-e', timed], { cwd: import.meta.dirname }));
  };
  const rounds = Array.from({ length: 15 }, () => scripts.map(runOnce));
  return scripts.map((_, at) => median(rounds.map((round) => round[at])));
}

/** The kilobytes of a module, bundled for a browser, minified and gzipped. */
export function measureBundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}
