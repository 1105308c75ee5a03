import { blankPeriod } from '@/domain/blanks';
import { runsOn } from '@/domain/clock';
import type { Period, Week } from '@/domain/week';
import type { NameList } from '../name-list';
import type { XmlNode } from '../xml/xml-node';
import type { Declared } from './vocabulary';

export function declare(node: XmlNode, list: NameList): { id: string; name: string } {
  const name = node.word();
  return node.locate(() => list.declare(name));
}

/** Older files list bare `<Name>` elements; newer ones wrap each in `<Day>` or `<Hour>`. */
function readNames(
  list: XmlNode,
  wrapper: string,
  countElement: string,
  names: NameList,
): { id: string; name: string }[] {
  const nodes = [...list.all(wrapper).map((item) => item.one('Name')), ...list.all('Name')];
  const stated = list.optional(countElement) ?? list.optional('Number');
  if (stated && stated.integer() !== nodes.length) {
    throw stated.refusal('xml.wrongCount', {
      name: stated.name,
      stated: stated.integer(),
      found: nodes.length,
    });
  }
  return nodes.map((node) => declare(node, names));
}

function clockTimesIn(name: string): string[] {
  return [...name.matchAll(/\b([01]?\d|2[0-3])[:h.]([0-5]\d)\b/g)].map(
    ([, hour, minute]) => `${hour.padStart(2, '0')}:${minute}`,
  );
}

/** The format has no clock times, but periods are usually named "08:00" or "08:00 - 09:50". */
function withClockTimes(periods: { id: string; name: string }[]): Period[] {
  const times = periods.map(({ name }) => clockTimesIn(name));
  return periods.map((period, position) => {
    const startsAt = times[position].at(0) ?? null;
    const endsAt = times[position].at(1) ?? times.at(position + 1)?.at(0);
    return {
      ...blankPeriod(),
      ...period,
      startsAt,
      endsAt: startsAt && endsAt && endsAt > startsAt ? endsAt : null,
    };
  });
}

/** In FET a lesson may run from any period into the next, whatever their names say of lunch. */
function runningOn(week: Week): Week {
  const periods = week.periods.map((period, position) =>
    position === week.periods.length - 1 || runsOn(week, position)
      ? period
      : { ...period, runsOn: true },
  );
  return { ...week, periods };
}

export function readWeek(root: XmlNode, declared: Declared): Week {
  return runningOn({
    days: readNames(root.one('Days_List'), 'Day', 'Number_of_Days', declared.days).map((day) => ({
      ...day,
      weekday: null,
    })),
    periods: withClockTimes(
      readNames(root.one('Hours_List'), 'Hour', 'Number_of_Hours', declared.periods),
    ),
  });
}
