// Compares the declarations of every entry point with the snapshot in api/; --update rewrites it.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRIES, specifierOf } from '../../rolldown.config.mjs';

const reportFolder = resolve('tests/package/api');
const scratch = resolve('tests/package/dist');
for (const folder of [reportFolder, scratch]) mkdirSync(folder, { recursive: true });

// Each entry point becomes a namespace of one module, so the snapshot lists what each exports, and holds a declaration
// that several share only once.
const mainEntryPointFilePath = resolve(scratch, 'entries.d.ts');
const namespaces = Object.entries(ENTRIES).map(([name, source]) => {
  assert.ok(existsSync(`dist/types/${source}.d.ts`), `${name} is not built. Run "npm run build".`);
  const namespace = specifierOf(name).replace(/\W/g, '_');
  return `import * as ${namespace} from '../../../dist/types/${source}.js';\nexport { ${namespace} };\n`;
});
writeFileSync(mainEntryPointFilePath, namespaces.join(''));

const compilerOptions = { strict: true, module: 'node16', target: 'es2022', types: ['node'], skipLibCheck: true };
const config = ExtractorConfig.prepare({
  packageJsonFullPath: resolve('package.json'),
  configObject: {
    projectFolder: resolve(),
    mainEntryPointFilePath,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [mainEntryPointFilePath] } },
    apiReport: {
      enabled: true,
      reportFolder,
      reportFileName: 'rulebag',
      reportTempFolder: scratch,
      // A helper type is part of the contract too.
      includeForgottenExports: true,
    },
    messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
  },
});

if (!Extractor.invoke(config, { localBuild: process.argv.includes('--update') }).succeeded) {
  console.error('The API changed. If that breaks no program, run "npm run api:update".');
  process.exitCode = 1;
}

// The type, not the string 'any'.
const withAny = readFileSync(resolve(scratch, 'rulebag.api.md'), 'utf8').match(/^.*(?<!')\bany\b.*$/gm);
if (withAny) {
  console.error(`The API has "any":\n${withAny.join('\n')}`);
  process.exitCode = 1;
}
