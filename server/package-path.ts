import { join } from 'node:path';

/** A path inside the package. This module and the bundles in dist/ are both one folder below it. */
export function packagePath(relative: string): string {
  return join(import.meta.dirname, '..', relative);
}
