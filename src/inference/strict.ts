// Importing this turns mistakes in literal rules into compile errors. It does nothing at run time.

import type {} from './written';

declare module './written' {
  interface Checks {
    readonly strict: true;
  }
}
