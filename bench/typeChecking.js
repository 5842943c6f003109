import { createRequire } from 'node:module';
import { join } from 'node:path';

const ts = createRequire(join(import.meta.dirname, '../package.json'))('typescript');

/** The seconds that a cold compiler spends checking a schema of 200 fields, half of them nested, and every use. */
export function measureTypeCheck() {
  const paths = Array.from({ length: 200 }, (_, at) => (at % 2 ? `field${at}` : `group${at % 20}.field${at}`));
  const source = `import { Schema } from 'rulebag';
    const output = new Schema({ ${paths.map((path, at) => `'${path}': 'required|integer|max:${at}'`)} }).validateOrFail({});
    export const all: number[] = [${paths.map((path) => `output.${path}`)}];`;
  const file = join(import.meta.dirname, 'large.ts');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));

  const program = ts.createProgram([file], options, host);
  const start = performance.now();
  const complaints = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (complaints.length > 0) throw new Error(ts.formatDiagnostics(complaints, host));
  return (performance.now() - start) / 1000;
}
