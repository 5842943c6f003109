import { join } from 'node:path';
import ts from 'typescript';
import { openFile } from '../support/languageService.mjs';
import { OPTIONS } from '../support/typeCheck';

const FILE = join(__dirname, 'edited.ts');

/** One file in TypeScript's language service, as an editor holds it; `header` comes before each text. */
export function openEditor(header) {
  const { service, type } = openFile(FILE, OPTIONS);

  return {
    /** What is offered where the text has a `‸`. */
    completions(text) {
      type(`${header}\n${text.replace('‸', '')}`);
      const found = service.getCompletionsAtPosition(FILE, header.length + 1 + text.indexOf('‸'), undefined);
      return (found?.entries ?? []).map(({ name }) => name);
    },
    /** Each error, with the code that it stands on and its line within the text. */
    errors(text) {
      const source = `${header}\n${text}`;
      type(source);
      return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((one) => ({
        on: source.slice(one.start, one.start! + one.length!),
        line: source.slice(header.length + 1, one.start).split('\n').length - 1,
        message: ts.flattenDiagnosticMessageText(one.messageText, '\n'),
      }));
    },
  };
}
