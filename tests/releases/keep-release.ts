// `npm run keep-release`: stores what this version writes and answers, for later ones to be held to.
import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import manifest from '@/package.json';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { horarium } from '../support/cli';
import { upload } from '../support/client';
import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, moveOf, submit } from '../support/drafts';
import { PATIENCE, runWhen, startRun } from '../support/installation';
import { randomTerm } from '../support/random-terms';
import { startServer } from '../support/server';
import { solveInMoves } from '../support/terms';
import { promisedNames } from './promised';
import { survey } from './survey';

const folder = join(import.meta.dirname, manifest.version);

async function publishedExample({ admin, professor, approver, departmentId }) {
  const { api } = admin;
  const term = { termId: await exampleWithAna(admin, departmentId) };
  const { name, week } = await api.setup.get.query(term);
  const details = {
    name,
    startsOn: '2027-03-01',
    endsOn: '2027-07-01',
    holidays: [{ name: 'Tiradentes', from: '2027-04-21', to: '2027-04-21' }],
  };
  await api.setup.saveDetails.mutate({ ...term, details, week });
  await api.answers.setCollection.mutate({ ...term, collection: 'open' });
  const own = { ...term, professorId: 'professor-1' };
  await professor.api.answers.save.mutate({ ...own, note: 'Prefiro as manhãs.' });
  await professor.api.answers.submit.mutate(own);
  await runWhen(admin, await startRun(admin, term, 3), ({ status }) => status === 'finished');
  const draft = await feasibleDraft(admin, term.termId);
  await api.drafts.edit.mutate(await moveOf(admin, draft, 'society-1.1'));
  await api.drafts.reverse.mutate({ ...draft, requestId: randomUUID(), kind: 'undo', revision: 1 });
  const version = await submit(admin, draft, 'Para a reunião.');
  await approver.api.versions.review.mutate({
    ...version,
    decision: 'approved',
    comment: 'De acordo.',
  });
  await api.versions.publish.mutate(version);
  await api.versions.setPublic.mutate({ ...term, isPublic: true });
  return term;
}

async function experimentOn({ api, departmentId }, { termId }) {
  const strategy = { phases: [{ method: 'first-improving', neighbourhoods: ['N1'] }] };
  const { strategyId } = await api.strategies.save.mutate({
    departmentId,
    name: 'Descent',
    strategy,
  });
  const plan = {
    name: 'Trial',
    strategyIds: [strategyId],
    termIds: [termId],
    seeds: 1,
    seconds: 1,
  };
  await api.experiments.start.mutate({ departmentId, ...plan });
  await vi.waitUntil(
    async () => (await api.experiments.list.query({ departmentId }))[0].waiting === 0,
    PATIENCE,
  );
}

test(`keep release ${manifest.version}`, async () => {
  // Not recursive: it refuses to write over a release that is kept already.
  mkdirSync(folder);
  const server = await startServer();
  onTestFinished(() => server.dispose());
  const people = await staffedDepartment(server);
  const { admin, departmentId } = people;

  const everyRule = randomTerm(1);
  const exported = writeHorariumJson(everyRule, solveInMoves(everyRule, 1000).timetable);
  writeFileSync(join(folder, 'term.json'), exported);
  await admin.api.terms.import.mutate({ departmentId, file: upload('term.json', exported) });
  const term = await publishedExample(people);
  await experimentOn(admin, term);
  const { path } = await admin.api.files.subscribe.mutate({ ...term, selection: {} });

  const where = { departmentId, calendarPath: path };
  const answers = {
    email: admin.email,
    where,
    seen: await survey(admin, where),
    checked: horarium(['check', join(folder, 'term.json'), '--json']).json,
    solveFields: Object.keys(
      horarium(['solve', join(folder, 'term.json'), '--time', '0.1', '--json']).json,
    ),
  };
  writeFileSync(join(folder, 'answers.json.gz'), gzipSync(JSON.stringify(answers)));
  writeFileSync(join(folder, 'names.txt'), `${promisedNames().join('\n')}\n`);
  expect(horarium(['backup', join(folder, 'backup.gz'), '--data', server.data]).status).toBe(0);
});
