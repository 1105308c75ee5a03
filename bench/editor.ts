import { violationKey } from '@/domain/editing';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { Assistant } from '@/server/pool/assistant';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { measureBoard } from './support/board';
import { copiesOfTerm, copiesOfTimetable } from './support/copies';
import { against, percentile, rounded } from './support/figures';
import { readRealTerm } from './support/shared-data';

const SAMPLES = 24;

const assistant = new Assistant();

async function millisecondsOf(questions: (() => Promise<unknown>)[]): Promise<number[]> {
  const times: number[] = [];
  for (const ask of questions) {
    const began = performance.now();
    await ask();
    times.push(performance.now() - began);
  }
  return times;
}

/** Each question is timed whole: the term goes to the thread, is compiled there, and the answer comes back. */
async function measure(
  name: string,
  draft: { problem: Problem; timetable: Timetable },
  scale: number,
): Promise<void> {
  const spread = <Item>(items: Item[]): Item[] =>
    Array.from(
      { length: SAMPLES },
      (_, sample) => items[Math.floor((sample * items.length) / SAMPLES)],
    );
  const lessons = spread(draft.timetable.placements).map(({ lessonId }) => lessonId);
  const subjects = [
    ...lessons.map((lessonId) => ({ lessonId })),
    ...spread(assessTimetable(draft.problem, draft.timetable).violations).map((found) => ({
      violation: violationKey(found),
    })),
  ];
  const previews = await millisecondsOf(
    lessons.map((id) => () => assistant.ask('lessonOptions', draft, id)),
  );
  const suggestions = await millisecondsOf(
    subjects.map((subject) => () => assistant.ask('suggest', draft, subject)),
  );
  console.log(
    `${name}: median preview ${rounded(percentile(previews, 50))} ms, median suggestions ${rounded(percentile(suggestions, 50))} ms`,
  );
  against('  slot preview, 95th percentile, ms', percentile(previews, 95), { atMost: 50 * scale });
  against('  suggestions, 95th percentile, ms', percentile(suggestions, 95), {
    atMost: 500 * scale,
  });
}

const { problem, timetable } = readRealTerm('2016-1');
const [start] = await millisecondsOf([
  (): Promise<unknown> =>
    assistant.ask('lessonOptions', { problem, timetable }, problem.lessons[0].id),
]);
console.log(`The first question starts a thread: ${rounded(start, 0)} ms`);
await measure('2016-1, by hand', { problem, timetable }, 1);
await measure(
  'Ten copies of it',
  { problem: copiesOfTerm(problem, 10), timetable: copiesOfTimetable(timetable, 10) },
  10,
);
await assistant.close();
await measureBoard();
