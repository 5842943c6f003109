import { join } from 'node:path';
import ts from 'typescript';
import { OPTIONS } from '../support/typeCheck';

const FILE = join(__dirname, 'edited.ts');

/** One file in TypeScript's language service, as an editor holds it; `header` comes before each text. */
export function openEditor(header) {
  let [source, version] = ['', 0];
  const read = (name) => (name === FILE ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => String(name === FILE ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const type = (text) => ([source, version] = [`${header}\n${text}`, version + 1]);

  return {
    /** What is offered where the text has a `‸`. */
    completions(text) {
      type(text.replace('‸', ''));
      const found = service.getCompletionsAtPosition(FILE, header.length + 1 + text.indexOf('‸'), undefined);
      return (found?.entries ?? []).map(({ name }) => name);
    },
    /** Each error, with the code that it stands on and its line within the text. */
    errors(text) {
      type(text);
      return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((one) => ({
        on: source.slice(one.start, one.start! + one.length!),
        line: source.slice(header.length + 1, one.start).split('\n').length - 1,
        message: ts.flattenDiagnosticMessageText(one.messageText, '\n'),
      }));
    },
  };
}
