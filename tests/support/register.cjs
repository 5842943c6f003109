// Lets `require` load TypeScript, without checking types. Compiled files are cached by their content, so that a second
// run, and each process that a test spawns, need not start the compiler.
const { createHash } = require('node:crypto');
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { version } = require('typescript/package.json');

const CACHE = join(__dirname, '../../node_modules/.cache/rulebag-tests');
/** The target is that of tsconfig.json, which decides how class fields behave. */
const compilerOptions = { module: 'CommonJS', target: 'ES2022', inlineSourceMap: true };

function compiled(fileName) {
  const source = readFileSync(fileName, 'utf8');
  const key = JSON.stringify([version, compilerOptions, fileName, source]);
  const cached = join(CACHE, createHash('sha256').update(key).digest('hex'));
  if (existsSync(cached)) return readFileSync(cached, 'utf8');

  const ts = require('typescript');
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions,
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new SyntaxError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  // Renamed into place, so that a process beside this one never reads half a file.
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${cached}.${process.pid}`, outputText);
  renameSync(`${cached}.${process.pid}`, cached);
  return outputText;
}

require.extensions['.ts'] = (module, fileName) => module._compile(compiled(fileName), fileName);
process.setSourceMapsEnabled(true);
