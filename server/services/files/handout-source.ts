import type { Selection } from '@/domain/handout';
import type { Locale } from '@/domain/locale';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { speaker } from '@/messages';
import type { Database } from '@/server/db/database';
import { loadProblem, type Term } from '@/server/db/term-store';
import type { HandoutOptions } from '@/server/formats/handouts/handout';
import { notFound } from '../access';
import { departmentWithId } from '../departments/department-settings';
import type { Version } from '../versions/open-version';

/** A timetable to export, and what to call it. */
export interface Source {
  problem: Problem;
  timetable: Timetable;
  label: string;
  sequence: number;
}

/** Dates, holidays, weekdays and SIGAA slots are today's: adding a holiday should not take a new approval. */
export async function sourceOfVersion(
  tx: Database,
  term: Term,
  version: Version,
  locale: Locale,
): Promise<Source> {
  const { problem, timetable, number, name } = version;
  const { startsOn, endsOn, holidays, week: current } = await loadProblem(tx, term);
  const [days, periods] = [byId(current.days), byId(current.periods)];
  const week = {
    days: problem.week.days.map((day) => ({ ...day, weekday: (days.get(day.id) ?? day).weekday })),
    periods: problem.week.periods.map((period) => {
      const { sigaa, startsAt, endsAt } = periods.get(period.id) ?? period;
      return period.startsAt ? { ...period, sigaa } : { ...period, sigaa, startsAt, endsAt };
    }),
  };
  return {
    problem: { ...problem, startsOn, endsOn, holidays, week },
    timetable,
    label:
      number === null ? name : speaker(locale)({ key: 'published.version', values: { number } }),
    sequence: number ?? 0,
  };
}

export async function optionsFor(
  tx: Database,
  term: Term,
  { label, sequence }: Source,
  selection: Selection,
  locale: Locale,
): Promise<HandoutOptions> {
  const { name, timeZone } = await departmentWithId(tx, term.departmentId);
  return { selection, locale, timeZone, sequence, captions: [name, label], calendarId: term.id };
}

/** Null for the whole department, or a whole perspective; undefined for someone who is not in the term. */
export function nameOfSelected(problem: Problem, { of, id }: Selection): string | null | undefined {
  if (!of || of === 'department' || id === undefined) return null;
  return byId<{ id: string; name: string }>(problem[of]).get(id)?.name;
}

export function fileNameOf(
  { problem, label }: Source,
  selection: Selection,
  ending: string,
): string {
  const whose = nameOfSelected(problem, selection);
  if (whose === undefined) throw notFound();
  return `${[problem.name, label, whose].filter(Boolean).join(' - ').slice(0, 150)}.${ending}`;
}
