// Read by scripts/apiReference.mjs, which makes docs/api.
import { ENTRIES } from './rolldown.config.mjs';

export default {
  // A symbol belongs to the first entry point that exports it, so the main entry must come first.
  entryPoints: Object.entries(ENTRIES)
    .filter(([name]) => !name.startsWith('locales/'))
    .map(([, source]) => `src/${source}.ts`),
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  readme: 'none',
  sort: ['source-order'],
  disableGit: true,
  sourceLinkTemplate: '{path}',
  excludeInternal: true,
  excludeProtected: true,
  excludeExternals: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  // `npm run typecheck` does this.
  skipErrorChecking: true,
  // The helper types of inference are not exported on purpose.
  validation: { notExported: false },
  logLevel: 'Warn',
};
