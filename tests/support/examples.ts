import { format } from 'node:util';
import ts from 'typescript';

/** Each `ts` block is a whole program, and a `text` block right after it is what it prints. */
export const examplesIn = (page, markdown) =>
  [...markdown.matchAll(/```ts\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g)].map(([, source, printed = ''], at) => ({
    name: `${page.replace(/\W/g, '-')}-${at + 1}`,
    source,
    printed,
  }));

/** What a program prints when `load` supplies its imports. */
export async function print(source, load) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  let printed = '';
  const log = (...values) => (printed += `${format(...values)}\n`);
  await new Function('require', 'exports', 'console', `return (async () => {${outputText}})()`)(load, {}, { log });
  return printed;
}
