import { createRequire } from 'node:module';
import { build, transformSync } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { MODULES } from './modules.mjs';

function sourceOf(name) {
  if (!name.endsWith('.vue')) return MODULES[name];
  return compileScript(parse(MODULES[name]).descriptor, { id: name, inlineTemplate: true }).content;
}

const recipes = {
  name: 'recipes',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/[\w.]+$/ }, ({ path, importer }) => {
      const name = [path.slice(2), `${path.slice(2)}.ts`].find((one) => one in MODULES);
      return name && !importer.includes('node_modules') ? { path: name, namespace: 'recipes' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'recipes' }, ({ path }) => ({
      contents: sourceOf(path),
      loader: 'tsx',
      resolveDir: import.meta.dirname,
    }));
  },
};

const MOUNT_REACT = `import { createRoot } from 'react-dom/client';
  createRoot(document.querySelector('main')).render(<Recipe save={save} />);`;
const MOUNT_VUE = `import { createApp } from 'vue';
  createApp(Recipe, { onSave: save }).mount('main');`;

/** A script that renders a component, and writes what it saves into `<output>`. */
export async function scriptFor(module) {
  const contents = `import Recipe from './${module}';
    const named = (_key, value) => (value instanceof File ? 'File ' + value.name : value);
    const save = (values) => void (document.querySelector('output').textContent = JSON.stringify(values, named));
    ${module.endsWith('.vue') ? MOUNT_VUE : MOUNT_REACT}`;
  const stdin = { contents, loader: 'tsx', resolveDir: import.meta.dirname };
  return (await build({ stdin, bundle: true, jsx: 'automatic', write: false, plugins: [recipes] })).outputFiles[0].text;
}

/** The Express application that a recipe exports. */
export function serverOf(source) {
  const module = {};
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  new Function('require', 'module', code)(createRequire(import.meta.url), module);
  return module.exports.app;
}
