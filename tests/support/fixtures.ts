import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function fixturePath(name) {
  return join(import.meta.dirname, '../fixtures', name);
}

export function fixture(name) {
  return readFileSync(fixturePath(name), 'utf8');
}
