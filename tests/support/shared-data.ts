import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../../../shared/data');

/** Other people's files, which the project may read but not hold. */
export const hasSharedData = existsSync(FOLDER);
if (!hasSharedData)
  process.stderr.write(
    'NOTICE: ../shared/data is absent, so the tests on real terms are skipped.\n',
  );

export const REAL_TERMS = ['2015-1', '2015-2', '2016-1', '2016-2', '2017-1', '2017-2'];
export const THESIS_WEIGHTS = { essential: 50, important: 20, desirable: 1, preference: 20 };

export function sharedPath(relative) {
  return join(FOLDER, relative);
}

export function sharedFile(relative) {
  return { name: relative, bytes: readFileSync(sharedPath(relative)) };
}
