import { namesOf } from '@/domain/names';
import type { Setup } from '@/server/services/setup/get-setup';

/** What people call whatever has this id. Lists may share ids, so the one that the field names goes first. */
export function nameInSetup(setup: Setup, id: string, field: string): string | undefined {
  const { days, periods } = setup.week;
  const lists = Object.entries({
    ...namesOf(setup),
    days: new Map(days.map((day) => [day.id, day.name])),
    periods: new Map(periods.map((period) => [period.id, period.name])),
  });
  const named = lists.find(([list]) =>
    field.toLowerCase().includes(list.toLowerCase().replace(/e?s$/, '')),
  );
  const holder = named ?? (/ids?$/i.test(field) ? lists.find(([, ids]) => ids.has(id)) : undefined);
  return holder?.[1].get(id);
}
