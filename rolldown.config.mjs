import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { defineConfig } from 'rolldown';

const LOCALES = readdirSync(`${import.meta.dirname}/src/messages/locales`).map((file) => posix.basename(file, '.ts'));

/** Each entry point of the package, and its source under src/. */
export const ENTRIES = {
  index: 'index',
  core: 'core/index',
  strict: 'inference/strict',
  functional: 'integrations/functional/index',
  http: 'integrations/fetch/index',
  express: 'integrations/express/index',
  fastify: 'integrations/fastify/index',
  database: 'integrations/database/index',
  laravel: 'integrations/laravel/index',
  formats: 'rules/formats/index',
  phone: 'rules/phone/index',
  html: 'describe/html/index',
  table: 'integrations/table/index',
  ...Object.fromEntries(LOCALES.map((code) => [`locales/${code}`, `messages/locales/${code}`])),
};

/** What users import an entry point as. */
export const specifierOf = (name) => (name === 'index' ? 'rulebag' : `rulebag/${name}`);

const input = Object.fromEntries(Object.entries(ENTRIES).map(([name, source]) => [name, `src/${source}.ts`]));
const isDependency = (id) => /^[\w@]/.test(id) && !id.startsWith('src/');

/** Dependencies that few validations need, with the function taken from each; they would double the time to import. */
const DEFERRED = {
  'lodash/isPlainObject.js': 'default',
  'validator/lib/isIP.js': 'default',
};

const deferDependencies = {
  name: 'defer-dependencies',
  resolveId(id, importer) {
    if (!(id in DEFERRED)) return null;
    return importer.startsWith('\0') ? { id, external: true } : `\0${id}`;
  },
  load(virtualId) {
    const id = virtualId.slice(1);
    if (!(id in DEFERRED)) return null;
    const member = DEFERRED[id] === 'default' ? '' : `.${DEFERRED[id]}`;
    return `let loaded;
      const deferred = (...values) => (loaded ??= require('${id}')${member})(...values);
      export { deferred as ${DEFERRED[id]} };`;
  },
};

const PHONE_PEER = 'libphonenumber-js/max';

/** Loads the optional peer when the first phone rule is made, and says what to install if it is missing. */
const explainMissingPeer = {
  name: 'explain-missing-peer',
  resolveId(id, importer) {
    if (id !== PHONE_PEER) return null;
    return importer.startsWith('\0') ? { id, external: true } : `\0${id}`;
  },
  load(id) {
    if (id !== `\0${PHONE_PEER}`) return null;
    const names = ['getCountries', 'parsePhoneNumberFromString', 'validatePhoneNumberLength'];
    return `let loaded;
      function load() {
        try {
          return require('${PHONE_PEER}');
        } catch (cause) {
          if (cause.code !== 'MODULE_NOT_FOUND') throw cause;
          throw new Error('rulebag/phone needs the package libphonenumber-js. Run: npm install libphonenumber-js', { cause });
        }
      }
      ${names.map((name) => `export const ${name} = (...values) => (loaded ??= load()).${name}(...values);`).join('\n')}`;
  },
};

/** Node's `import` goes through these to the CommonJS build, so that both ways give the same classes. */
const importWrappers = {
  name: 'import-wrappers',
  generateBundle(_options, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    for (const { name, exports, isEntry } of Object.values(bundle)) {
      if (!isEntry) continue;
      const named = exports.filter((one) => one !== 'default');
      const hasDefault = named.length < exports.length;
      // Bun's default import of a module with a `default` member is that member, so a catalogue is passed on by name.
      const catalogue = `{ ${named[0]}, ${named[0]} as default }`;
      const file = `'./${posix.basename(name)}.js'`;
      emit(
        `${name}.mjs`,
        hasDefault
          ? `export ${catalogue} from ${file};\n`
          : `import entry from ${file};\nexport const { ${named.join(', ')} } = entry;\n`,
      );

      const types = posix.relative(posix.dirname(`cjs/${name}`), `types/${ENTRIES[name]}.js`);
      const declarations = hasDefault ? catalogue : '*';
      emit(`${name}.d.mts`, `export ${declarations} from '${types}';\n`);
    }
  },
};

export default defineConfig([
  {
    input,
    external: (id) => isDependency(id) && !(id in DEFERRED) && id !== PHONE_PEER,

    platform: 'node',
    plugins: [deferDependencies, explainMissingPeer, importWrappers],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      strict: true,
      comments: false,
      chunkFileNames: 'shared/[name].js',
      // One file for all that the main entry loads anyway, since a call between files goes through a getter.
      codeSplitting: { groups: [{ name: 'rulebag', test: /[\\/]src[\\/](?:core[\\/])?index\.ts$/ }] },
    },
  },
  {
    input,
    external: isDependency,
    // An inlined constant would leave a bare import behind, which esbuild warns of.
    optimization: { inlineConst: false },
    // A file for each module, so that a bundler drops those that an application does not use.
    output: {
      dir: 'dist/esm',
      format: 'esm',
      entryFileNames: '[name].mjs',
      preserveModules: true,
      preserveModulesRoot: 'src',
      // The usual build of csv-parse needs Node's Buffer.
      paths: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
    },
  },
]);
