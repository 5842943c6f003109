import ts from 'typescript';

/** One file that exists only in TypeScript's language service; `type` replaces its text, as an editor does. */
export function openFile(file, options) {
  let [source, version] = ['', 0];
  const read = (name) => (name === file ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const type = (text) => {
    [source, version] = [text, version + 1];
  };
  return { service, type };
}
