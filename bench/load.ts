import { setTimeout as delay } from 'node:timers/promises';
import { LEVELS } from '@/domain/professor';
import { isActive } from '@/domain/run';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { Random } from '@/server/solver/search/random';
import { bystandersOf, waitsOf } from './support/bystanders';
import { Caller, founderAt, PASSWORD, tokenOf } from './support/caller';
import { against, percentile, rounded, timed } from './support/figures';
import { generatedTerm } from './support/generated-term';
import { heavyWorkOf } from './support/heavy-work';
import { megabytesOf } from './support/memory';
import { runParts } from './support/parts';
import { type Served, withServer } from './support/server';

const PROFESSORS = 200;
const SAVES_EACH = 10;
/** Between one professor's saves, on average: about as fast as anyone reads a subject and taps. */
const PAUSE_MS = 4000;
const EVENTS = 15;
/** Heavy work is repeated for this long at least, so that a percentile means something. */
const HEAVY_MS = 10_000;

async function enrol(
  founder: Caller,
  departmentId: string,
  termId: string,
): Promise<{ caller: Caller; professorId: string }[]> {
  const { api } = founder;
  const invitees = Array.from({ length: PROFESSORS }, (_, number) => ({
    name: `Colleague ${number}`,
    email: `colleague${number}@example.edu`,
  }));
  await api.setup.saveItems.mutate({ termId, list: { collection: 'professors', items: invitees } });
  const { professors } = await api.setup.get.query({ termId });
  const invitations = await api.people.invite.mutate({
    departmentId,
    invitees,
    roles: ['professor'],
  });
  const enrolled = [];
  for (const [number, { name, email }] of invitees.entries()) {
    const caller = new Caller(founder.origin);
    const token = tokenOf(invitations[number].path ?? '');
    await caller.api.accounts.acceptInvitation.mutate({
      token,
      account: { name, password: PASSWORD },
    });
    await caller.signIn(email);
    enrolled.push({
      caller,
      professorId: professors.find((professor) => professor.email === email)?.id ?? '',
    });
  }
  return enrolled;
}

/** Starts a run that keeps every core busy, and returns a way to ask whether it still does. */
async function occupyCores({ api }: Caller, departmentId: string): Promise<() => Promise<boolean>> {
  const base64 = Buffer.from(writeHorariumJson(generatedTerm(), undefined)).toString('base64');
  const term = await api.terms.import.mutate({
    departmentId,
    file: { name: 'large.json', base64 },
  });
  if (!('termId' in term)) throw new Error('The generated term was not imported');
  // Nobody can keep it, so the cost never reaches 0, at which a run would end.
  const scope = { of: 'professors', ids: 'all' } as const;
  const rule = { kind: 'min-days', scope, params: { days: 7 }, tier: 'desirable' } as const;
  await api.rules.save.mutate({ ...term, rule });
  const run = { ...term, ...(await api.runs.start.mutate({ ...term, seconds: 600 })) };
  await delay(5000);
  return async () => (await api.runs.get.query(run)).status === 'running';
}

async function crowd({ link }: Served): Promise<void> {
  const { founder, departmentId } = await founderAt(link);
  const { termId } = await founder.api.terms.openExample.mutate({ departmentId });
  const professors = await enrol(founder, departmentId, termId);
  const openCollection = (deadline: string): Promise<unknown> =>
    founder.api.answers.setCollection.mutate({ termId, collection: 'open', deadline });
  await openCollection('2999-01-01');
  const { subjects } = await founder.api.setup.get.query({ termId });
  const isRunning = await occupyCores(founder, departmentId);

  let sentAt = 0;
  const heard: number[] = [];
  const sockets = await Promise.all(
    professors.map(({ caller }) => caller.listen(() => heard.push(performance.now() - sentAt))),
  );
  const announcing = async (): Promise<void> => {
    for (let event = 0; event < EVENTS; event++) {
      await delay((SAVES_EACH * PAUSE_MS) / EVENTS);
      sentAt = performance.now();
      await openCollection(`2999-02-${10 + event}`);
    }
    await delay(1000);
  };
  const random = new Random(1);
  const saves: number[] = [];
  let errors = 0;
  const answers = subjects
    .slice(0, SAVES_EACH)
    .map(({ id }, number) => ({ subjectId: id, level: LEVELS[number % LEVELS.length] }));
  const answering = professors.map(async ({ caller, professorId }) => {
    for (const answer of answers) {
      await delay(2 * PAUSE_MS * random.fraction());
      const save = (): Promise<unknown> =>
        caller.api.answers.save
          .mutate({ termId, professorId, preferences: [answer] })
          .catch(() => errors++);
      saves.push(await timed(save));
    }
  });
  await Promise.all([announcing(), ...answering]);
  for (const socket of sockets) socket.close();

  let lost = 0;
  for (const { caller, professorId } of professors) {
    const { preferences } = await caller.api.answers.form.query({ termId, professorId });
    lost += answers.filter(
      ({ subjectId, level }) =>
        !preferences.some((kept) => kept.subjectId === subjectId && kept.level === level),
    ).length;
  }
  if (!(await isRunning())) throw new Error('The run ended early, so the cores were not busy.');
  against('errors', errors, { atMost: 0 });
  against('lost answers', lost, { atMost: 0 });
  against('95th percentile of saves, ms', percentile(saves, 95), { atMost: 300 });
  against('events heard', heard.length, { atLeast: PROFESSORS * EVENTS });
  against('slowest event, from the request that caused it, ms', percentile(heard, 100), {
    atMost: 500,
  });
}

async function departments({ link }: Served): Promise<void> {
  const { founder, departmentId } = await founderAt(link);
  const { api } = founder;
  const fill = async (department: { departmentId: string }): Promise<{ termId: string }> => {
    for (let term = 1; term < 10; term++) await api.terms.openExample.mutate(department);
    return api.terms.openExample.mutate(department);
  };
  const term = await fill({ departmentId });
  // A coordinator of just this one: the founder comes to belong to all fifty.
  const [{ path }] = await api.people.invite.mutate({
    departmentId,
    invitees: [{ email: 'cora@example.edu' }],
    roles: ['coordinator'],
  });
  const cora = new Caller(founder.origin);
  await cora.api.accounts.acceptInvitation.mutate({
    token: tokenOf(path ?? ''),
    account: { name: 'Cora', password: PASSWORD },
  });
  await cora.signIn('cora@example.edu');
  const visit = async (): Promise<void> => {
    await cora.fetch(`/terms/${term.termId}`);
    await cora.api.terms.list.query({ departmentId });
    await cora.api.terms.progress.query(term);
    await cora.api.setup.get.query(term);
    await cora.api.rules.list.query(term);
    await cora.api.answers.overview.query(term);
  };
  const median = async (): Promise<number> => {
    const times = [];
    for (let sample = 0; sample < 150; sample++) times.push(await timed(visit));
    return percentile(times.slice(75), 50);
  };
  const alone = await median();
  for (let number = 2; number <= 50; number++)
    await fill(
      await api.departments.create.mutate({ name: `Department ${number}`, timeZone: 'UTC' }),
    );
  const among = await median();
  console.log(
    `A page and five queries take ${rounded(alone)} ms with one department, and ${rounded(among)} ms with 50.`,
  );
  against('slowdown, as a factor', among / alone, { atMost: 1.1 });
}

async function manyRuns({ link, pid }: Served): Promise<void> {
  const {
    founder: { api },
    departmentId,
  } = await founderAt(link);
  const term = await api.terms.openExample.mutate({ departmentId });
  const megabytes: number[] = [];
  for (let number = 0; number < 200; number++) {
    const run = { ...term, ...(await api.runs.start.mutate({ ...term, seconds: 1 })) };
    while (!(await api.runs.get.query(run)).score) await delay(50);
    await api.runs.stop.mutate(run);
    while (isActive((await api.runs.get.query(run)).status)) await delay(50);
    megabytes.push(megabytesOf(pid));
  }
  const quarters = [0, 50, 100, 150].map((first) =>
    percentile(megabytes.slice(first, first + 50), 50),
  );
  console.log(
    `Median resident MB over each 50 runs: ${quarters.map((value) => rounded(value, 0)).join(', ')}`,
  );
  against('growth from the second 50 to the last, %', 100 * (quarters[3] / quarters[1] - 1), {
    atMost: 10,
  });
}

async function heavy({ link, pid }: Served): Promise<void> {
  const { founder, departmentId } = await founderAt(link);
  const bystanders = Object.entries(await bystandersOf(founder));
  const activities = {
    Nothing: () => delay(HEAVY_MS),
    ...(await heavyWorkOf(founder, departmentId)),
  };
  let slowest = 0;
  for (const [name, work] of Object.entries(activities)) {
    let [isOver, megabytes] = [false, 0];
    const gauge = setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(pid))), 20);
    const asking = Promise.all(bystanders.map(([, ask]) => waitsOf(ask, () => isOver)));
    const until = performance.now() + HEAVY_MS;
    const first = await timed(work);
    while (performance.now() < until) await work();
    isOver = true;
    const waits = await asking;
    clearInterval(gauge);
    const usual = waits.map((times) => Math.round(percentile(times, 95)));
    slowest = Math.max(slowest, ...usual);
    const figures = bystanders.map(([kind], index) => `${kind} ${usual[index]}`).join(', ');
    console.log(
      `${name}: ${rounded(first / 1000, 1)} s, ${Math.round(megabytes)} MB; 95% of ${waits[0].length}, in ms: ${figures}; longest ${Math.round(Math.max(...waits.flat()))}`,
    );
  }
  against('highest 95th percentile, ms', slowest, { atMost: 300 });
  against('peak memory of the server, MB', megabytesOf(pid, 'peak'), { atMost: 1000 });
}

await runParts({
  crowd: () => withServer(crowd),
  departments: () => withServer(departments),
  runs: () => withServer(manyRuns),
  heavy: () => withServer(heavy),
});
