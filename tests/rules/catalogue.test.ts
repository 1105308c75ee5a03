import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RULE_FORMS } from '@/server/solver/rules/forms';

const textOf = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');

/** Kinds that share a source file share a test file. */
const FILE_OF = { 'max-lessons': 'load-limit', 'min-lessons': 'load-limit' };

test('every kind of rule has its test', () => {
  const files = readdirSync(import.meta.dirname);
  const isTested = (kind) => {
    const file = `${FILE_OF[kind] ?? kind}.test.ts`;
    return files.includes(file) && textOf(file).includes('expect(');
  };
  expect(RULE_FORMS.map(({ kind }) => kind).filter((kind) => !isTested(kind))).toEqual([]);
});

test('the reference lists every kind, with its scopes and parameters', () => {
  const codeIn = (cell) => [...cell.matchAll(/`([\w-]+)`/g)].map(([, word]) => word);
  const rows = textOf('../../docs/rules.md')
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split('|').slice(1, 4).map(codeIn));
  expect(rows).toEqual(
    RULE_FORMS.map(({ kind, scopes, fields }) => [[kind], scopes, fields.map(({ name }) => name)]),
  );
});
