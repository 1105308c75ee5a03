import { groupBy } from '@/domain/names';
import type { LessonPlacementCheck } from '../scoring/checks';
import type { Charge, Model } from '../scoring/compile';
import { NONE } from '../model/instance';
import { CostTable } from './cost-table';

type Charged = Charge & { check: LessonPlacementCheck };

/** Run-length encoded, since most rooms cost the same as the one before. */
function signatureOf({ tier, units, check }: Charged, roomCount: number): string {
  const parts = [tier, units];
  for (let room = NONE; room < roomCount; room++) {
    const count = check.count(room);
    if (room === NONE || count !== parts.at(-1)) parts.push(room, count);
  }
  return parts.join();
}

/**
 * What each room, or NONE, costs each lesson. Lessons that price the rooms alike share a row: a row
 * each would take 700 MB for 20,000 lessons in 1,200 rooms.
 */
export function roomCostsOf({ instance, rules }: Model): {
  table: CostTable;
  rowStarts: Int32Array;
} {
  const roomCount = instance.problem.rooms.length;
  const byLesson = groupBy(
    rules.flatMap(({ tier, units, checks }) =>
      checks.flatMap((check) => (check.family === 'room' ? { tier, units, check } : [])),
    ),
    ({ check }) => check.lesson,
  );
  const chargedTo = (lesson: number): Charged[] => byLesson.get(lesson) ?? [];
  const rows = groupBy(instance.lessons.keys(), (lesson) =>
    chargedTo(lesson)
      .map((charged) => signatureOf(charged, roomCount))
      .join(' '),
  );
  const table = new CostTable(rows.size * (roomCount + 1));
  const rowStarts = new Int32Array(instance.lessons.length);
  [...rows.values()].forEach((lessons, row) => {
    const start = row * (roomCount + 1);
    for (const lesson of lessons) rowStarts[lesson] = start;
    for (const charged of chargedTo(lessons[0]))
      for (let room = NONE; room < roomCount; room++)
        table.add(start + room + 1, charged, charged.check.count(room));
  });
  return { table, rowStarts };
}
