import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median } from './timing.js';

/** The median milliseconds that importing each package takes in a new process. */
export function measureImports(names) {
  const importOnce = (name) => {
    const script = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
    return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname }));
  };
  const rounds = Array.from({ length: 15 }, () => names.map(importOnce));
  return names.map((_, at) => median(rounds.map((round) => round[at])));
}

/** The kilobytes of everything that a package exports, bundled for a browser, minified and gzipped. */
export function measureBundle(name) {
  const stdin = { contents: `export * from '${name}';`, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}
