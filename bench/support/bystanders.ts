import { setTimeout as delay } from 'node:timers/promises';
import { HEALTH_PATH } from '@/domain/health';
import { LEVELS } from '@/domain/professor';
import { isActive } from '@/domain/run';
import type { Caller } from './caller';
import { timed } from './figures';

/** Between two requests of one kind. Each is sent on time, answered or not, so a stall counts in full. */
const PAUSE_MS = 200;

export type Bystanders = Record<'health' | 'save' | 'preview', (turn: number) => Promise<unknown>>;

/** A department at its usual work: answers are saved in one term, and a draft is adjusted in another. */
export async function bystandersOf(caller: Caller): Promise<Bystanders> {
  const { api } = caller;
  const department = await api.departments.create.mutate({ name: 'Letters', timeZone: 'UTC' });
  const asking = await api.terms.openExample.mutate(department);
  const { professors, subjects, lessons } = await api.setup.get.query(asking);
  const term = await api.terms.openExample.mutate(department);
  const run = { ...term, ...(await api.runs.start.mutate({ ...term, seconds: 1 })) };
  while (isActive((await api.runs.get.query(run)).status)) await delay(200);
  const source = { from: 'run', id: run.runId } as const;
  const draft = { ...term, ...(await api.drafts.create.mutate({ ...term, name: 'A', source })) };
  const bystanders: Bystanders = {
    health: () => caller.fetch(HEALTH_PATH),
    save: (turn) =>
      api.answers.save.mutate({
        ...asking,
        professorId: professors[turn % professors.length].id,
        preferences: [{ subjectId: subjects[0].id, level: LEVELS[turn % LEVELS.length] }],
      }),
    preview: (turn) =>
      api.drafts.lessonOptions.query({ ...draft, lessonId: lessons[turn % lessons.length].id }),
  };
  // The first preview starts a thread.
  await bystanders.preview(0);
  return bystanders;
}

/** The milliseconds that each request took, until `isOver`. One that fails took for ever. */
export async function waitsOf(
  ask: (turn: number) => Promise<unknown>,
  isOver: () => boolean,
): Promise<number[]> {
  const waits: Promise<number>[] = [];
  while (!isOver()) {
    const turn = waits.length;
    waits.push(timed(() => ask(turn)).catch(() => Infinity));
    await delay(PAUSE_MS);
  }
  return Promise.all(waits);
}
