// Compares the declarations of every entry point with the snapshots in api/; --update rewrites them.
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRIES } from '../../rolldown.config.mjs';

const reportFolder = resolve('tests/package/api');
mkdirSync(reportFolder, { recursive: true });

for (const [name, source] of Object.entries(ENTRIES)) {
  const reportFileName = name.replaceAll('/', '-');
  const mainEntryPointFilePath = resolve(`dist/types/${source}.d.ts`);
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
        reportFileName,
        reportTempFolder: resolve('node_modules/.cache/api'),
        // A helper type is part of the contract too.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  const hasAny = /\bany\b/.test(readFileSync(`${reportFolder}/${reportFileName}.api.md`, 'utf8'));
  if (!succeeded || hasAny) {
    console.error(
      hasAny
        ? `The API of ${name} has "any".`
        : `The API of ${name} changed. If that breaks no program, run "npm run api:update".`,
    );
    process.exitCode = 1;
  }
}
