import { rangeOf } from '@/domain/meetings';
import { type Cluster, type Focus, hueOf, type PlacedLesson } from '@/domain/sheet';
import { slotKey } from '@/domain/week';
import type { Handout } from './handout';

export interface Card {
  title: string;
  details: string[];
  /** As #rrggbb. */
  tint: string;
  edge: string;
  /** Its periods, if whatever it overlaps has the same ones, so that it can be drawn once over them; otherwise 1. */
  span: number;
}

export interface GridRow {
  name: string;
  /** For each day. A lesson of several periods is the same card in each. */
  cells: { cards: Card[]; closed?: string }[];
}

/** One week, as paper and spreadsheets show it. */
export interface Grid {
  focus: Focus;
  title: string;
  days: string[];
  rows: GridRow[];
}

function colourOf(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((offset) => {
    const turn = (offset + hue / 30) % 12;
    return lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
  });
  return `#${channels
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** The screen's hues are OKLCH, which run about this far ahead of HSL's. */
const HUE_SHIFT = 330;

export function coloursOf(lesson: PlacedLesson): Pick<Card, 'tint' | 'edge'> {
  const hue = hueOf(lesson) + HUE_SHIFT;
  return { tint: colourOf(hue, 0.7, 0.93), edge: colourOf(hue, 0.55, 0.45) };
}

function cardOf(
  handout: Handout,
  lesson: PlacedLesson,
  focus: Focus,
  { lanes, length }: Cluster,
): Card {
  const isAligned = lanes.every((lane) => lane.every(({ duration }) => duration === length));
  // Drawn one under the other, each would seem to take only some of the periods.
  const sharesPeriods = isAligned && lanes.length > 1 && length > 1;
  const details = [
    ...(sharesPeriods ? [rangeOf(handout.problem.week, lesson)] : []),
    ...handout.detailsOf(lesson, focus),
  ];
  return {
    title: handout.nameOf(lesson),
    details: focus.of === 'department' && details.length > 0 ? [details.join(' · ')] : details,
    ...coloursOf(lesson),
    span: isAligned ? lesson.duration : 1,
  };
}

/** Empty periods before the first lesson and after the last are left out. */
export function gridOf(handout: Handout, focus: Focus): Grid {
  const { days, periods } = handout.problem.week;
  const { clusters, closed } = handout.sheets.sheetFor(focus);
  const rows = periods.map(({ id, name, startsAt, endsAt }): GridRow => ({
    name: name === startsAt && endsAt ? `${startsAt}\n${endsAt}` : name,
    cells: days.map((day) => ({
      cards: [],
      closed: closed.get(slotKey({ day: day.id, period: id })),
    })),
  }));
  for (const cluster of clusters) {
    for (const lesson of cluster.lanes.flat()) {
      const card = cardOf(handout, lesson, focus, cluster);
      for (const { cells } of rows.slice(lesson.period, lesson.period + lesson.duration))
        cells[lesson.day].cards.push(card);
    }
  }
  const isUsed = ({ cells }: GridRow): boolean => cells.some(({ cards }) => cards.length > 0);
  return {
    focus,
    title: handout.titleOf(focus),
    days: days.map(({ name }) => name),
    rows: rows.some(isUsed)
      ? rows.slice(rows.findIndex(isUsed), rows.findLastIndex(isUsed) + 1)
      : rows,
  };
}
