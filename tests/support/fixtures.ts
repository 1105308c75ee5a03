import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFiles } from '@/server/formats/read-files';

export function fixturePath(name) {
  return join(import.meta.dirname, '../fixtures', name);
}

export function fixture(name) {
  return readFileSync(fixturePath(name), 'utf8');
}

/** Reads `{ name: content }` as files, in order. */
export function read(files) {
  return readFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
  );
}
