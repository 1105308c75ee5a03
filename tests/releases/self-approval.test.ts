import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { horarium } from '../support/cli';
import { Visitor } from '../support/client';
import { scratchFolder, startServer } from '../support/server';

const kept = (name) =>
  gunzipSync(readFileSync(join(import.meta.dirname, '0.1.0', name))).toString();

/** The kept backup, as it would be had its submitter taken the name “Aldo” and approved it herself. */
function withOwnApproval() {
  const lines = kept('backup.gz').split('\n');
  const entryOf = (key) => lines.findIndex((line) => line.includes(`"audit.${key}"`));
  const { user_id } = JSON.parse(lines[entryOf('submitted')]);
  const approval = entryOf('approved');
  lines[approval] = JSON.stringify({ ...JSON.parse(lines[approval]), user_id });
  return gzipSync(lines.join('\n'));
}

test('a version that 0.1.0 stored is known to be self-approved by account, not by name', async () => {
  const data = scratchFolder();
  const file = join(data, 'own.gz');
  writeFileSync(file, withOwnApproval());
  expect(horarium(['restore', file, '--data', data]).stderr).toBe('');
  const server = await startServer({ data });
  onTestFinished(() => server.dispose());
  const { email, where, seen } = JSON.parse(kept('answers.json.gz'));
  const coordinator = new Visitor(server.url);
  await coordinator.signIn(email);

  const [{ termId, id }] = seen.terms.flatMap(({ versions }) => versions);
  expect(await coordinator.api.versions.get.query({ termId, versionId: id })).toMatchObject({
    submittedBy: 'Fernanda',
    selfApproved: true,
    reviews: [{ userName: 'Aldo', isOwn: true }],
  });
  const { entries } = await coordinator.api.departments.auditTrail.query(where);
  expect(entries.filter(({ action }) => action.values?.own)).toMatchObject([
    { action: { key: 'audit.approved' } },
  ]);
});
