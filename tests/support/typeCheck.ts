import ts from 'typescript';

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.Preserve,
  types: ['node'],
};

/** Files on disk are parsed once for all programs, as an editor does. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** The compiler's complaints about some files, which `sources` may supply from memory, and the work it did. */
export function typeCheck(files: string[], sources: Record<string, string> = {}, options: ts.CompilerOptions = {}) {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile, fileExists, getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.fileExists = (name) => name in sources || fileExists(name);
  host.readFile = (name) => sources[name] ?? readFile(name);
  host.getSourceFile = (name, ...rest) => {
    if (name in sources) return getSourceFile(name, ...rest);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram(files, { ...OPTIONS, ...options }, host);
  const diagnostics = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return { complaints: ts.formatDiagnostics(diagnostics, host), instantiations: program.getInstantiationCount() };
}
