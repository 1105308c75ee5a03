import { hoursOf, runsOn } from '@/domain/clock';
import { groupBy, type Names, namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Rule, Scope } from '@/domain/rule';
import type { RuleField } from '@/domain/rule-form';
import type { Sentence, SentenceValue } from '@/domain/sentence';
import { type Period, type Slot, slotKey, type Week } from '@/domain/week';
import { factOfKind } from '../facts/catalogue';
import { RULE_FORMS } from './forms';
import { describePattern } from './kinds/meeting-patterns';
import { slotsParam } from './params';
import { someOf } from './wording';

export function describeScope({ of, ids, except }: Scope, names: Names): Sentence {
  if (ids === 'all' && except?.length)
    return {
      key: 'scopes.except',
      values: {
        all: describeScope({ of, ids }, names),
        some: describeScope({ of, ids: except }, names),
      },
    };
  if (of === 'everyone' || ids === 'all') return { key: `scopes.all.${of}` };
  return {
    key: `scopes.some.${of}`,
    values: { count: ids.length, names: someOf(ids.map((id) => names[of].get(id) ?? id)) },
  };
}

/** Hourly periods in a row make one range of the clock, such as 08:00–12:00. The others go by name. */
function timesOf(chosen: Period[], periods: Period[]): string[] {
  const isHourly = (period: Period): boolean =>
    Boolean(period.startsAt && period.endsAt) && hoursOf(period) <= 1;
  const runs: Period[][] = [];
  for (const period of chosen) {
    const position = periods.indexOf(period);
    const run = runs.at(-1) ?? [];
    const follows =
      position > 0 &&
      run.at(-1) === periods[position - 1] &&
      runsOn({ days: [], periods }, position - 1);
    if (follows && [run[0], period].every(isHourly)) run.push(period);
    else runs.push([period]);
  }
  return runs.map((run) =>
    run.length > 1 ? `${run[0].startsAt}–${run[run.length - 1].endsAt}` : run[0].name,
  );
}

/** Days with the same periods go together: "Monday and Wednesday at 08:00; Friday, all day". */
export function describeSlots(slots: Slot[], { days, periods }: Week): Sentence {
  const chosen = new Set(slots.map(slotKey));
  const periodsOn = (day: string): Period[] =>
    periods.filter(({ id }) => chosen.has(slotKey({ day, period: id })));
  const alike = groupBy(
    days.filter(({ id }) => periodsOn(id).length > 0),
    ({ id }) =>
      periodsOn(id)
        .map((period) => period.id)
        .join(),
  );
  const parts = [...alike.values()].map((group): Sentence => {
    const named = periodsOn(group[0].id);
    const values = {
      days:
        group.length === days.length ? { key: 'slots.everyDay' } : group.map(({ name }) => name),
      periods: timesOf(named, periods),
    };
    return { key: named.length === periods.length ? 'slots.allDay' : 'slots.at', values };
  });
  if (parts.length === 0) return { key: 'slots.none' };
  return parts.reduce((first, second) => ({ key: 'slots.both', values: { first, second } }));
}

function describeParam(field: RuleField, value: unknown, week: Week, names: Names): SentenceValue {
  if (field.type === 'ids') {
    const ids = value as string[];
    const listed = someOf(ids.map((id) => names[field.collection].get(id) ?? id));
    return field.isRequired
      ? listed
      : ids.length > 0
        ? { key: `scopes.narrowed.${field.collection}`, values: { names: listed } }
        : '';
  }
  if (field.type === 'slots') return describeSlots(slotsParam.slots.parse(value), week);
  if (field.type === 'patterns') return (value as number[][]).map(describePattern);
  if (field.type === 'choice') return { key: `${field.words}.${String(value)}` };
  if (field.type === 'text') return value ? ` (${value as string})` : '';
  return field.type === 'integer' ? Number(value) : String(value);
}

/** Reads a term's rules back as sentences. */
export function ruleDescriber(problem: Problem): (rule: Rule) => Sentence {
  const names = namesOf(problem);
  return (rule) => {
    const { kind, scope, params } = rule;
    const fields = RULE_FORMS.find((form) => form.kind === kind)?.fields ?? [];
    const values = Object.fromEntries(
      fields.map((field) => [
        field.name,
        describeParam(field, params[field.name], problem.week, names),
      ]),
    );
    return {
      key: `rules.${kind}.says`,
      values: {
        ...values,
        ...factOfKind(kind)?.valuesOf(rule, problem),
        whom: describeScope(scope, names),
        scope: scope.of,
      },
    };
  };
}
