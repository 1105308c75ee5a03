import { minutesOf } from './clock';
import { groupBy } from './names';
import type { ClosedSlots } from './timetable-view';
import { type Period, type Slot, slotKey, slotsOf, type Week } from './week';
import { weekdaysOf } from './weekdays';

const SHIFTS = ['M', 'T', 'N'];
const SLOT_MINUTES = 55;

function slotsIn({ startsAt, endsAt }: Period): number | undefined {
  if (!startsAt || !endsAt) return undefined;
  return Math.max(1, Math.round((minutesOf(endsAt) - minutesOf(startsAt)) / SLOT_MINUTES));
}

/** What each period stands for unless it is set: each shift's slots are counted from 1, past breaks. */
export function usualSigaaSlots(week: Week, closed: ClosedSlots[]): (string | null)[] {
  const breaks = new Set(
    closed.flatMap(({ scope, slots }) => (scope.of === 'everyone' ? slots.map(slotKey) : [])),
  );
  const used = new Map<string, number>();
  let length = 1;
  return week.periods.map((period) => {
    const isBreak = week.days.every(({ id }) =>
      breaks.has(slotKey({ day: id, period: period.id })),
    );
    if (!period.startsAt || isBreak) return null;
    const shift = period.startsAt < '12:00' ? 'M' : period.startsAt < '18:00' ? 'T' : 'N';
    const before = used.get(shift) ?? 0;
    length = slotsIn(period) ?? length;
    used.set(shift, before + length);
    const numbers = Array.from({ length }, (_, offset) => before + offset + 1);
    return before + length > 9 ? null : shift + numbers.join('');
  });
}

/** Writes and reads SIGAA's time codes, such as 24M12: Monday and Wednesday, morning slots 1 and 2. */
export class Sigaa {
  /** For each of the week's slots, its atoms, such as 2M1 and 2M2; none if it has no code. */
  private readonly atoms: string[][];

  constructor(
    private readonly week: Week,
    closed: ClosedSlots[],
  ) {
    const usual = usualSigaaSlots(week, closed);
    this.atoms = weekdaysOf(week).flatMap((weekday) =>
      week.periods.map(({ sigaa }, position) => {
        const code = sigaa ?? usual[position];
        return weekday === null || code === null ? [] : atomsOf(`${(weekday % 7) + 1}${code}`);
      }),
    );
  }

  /** From positions in the week; null if one of them has no code. */
  codeOf(slots: number[]): string | null {
    if (slots.some((slot) => this.atoms[slot].length === 0)) return null;
    const atoms = [...new Set(slots.flatMap((slot) => this.atoms[slot]))].sort();
    const shifts = [...groupBy(atoms, (atom) => atom.slice(0, 2))].map(([[day, shift], own]) => ({
      day,
      slots: shift + own.map((atom) => atom[2]).join(''),
    }));
    return [...groupBy(shifts, ({ slots: shared }) => shared)]
      .map(([shared, alike]) => ({ shared, days: alike.map(({ day }) => day).join('') }))
      .sort(
        (first, second) =>
          first.days[0].localeCompare(second.days[0]) ||
          SHIFTS.indexOf(first.shared[0]) - SHIFTS.indexOf(second.shared[0]),
      )
      .map(({ shared, days }) => days + shared)
      .join(' ');
  }

  /** The week's slots that a code fills, in order; null unless it fills just whole ones. */
  slotsOf(code: string): Slot[] | null {
    const words = code.toUpperCase().split(/[\s,;]+/);
    if (!words.every((word) => /^[1-7]+[MTN][1-9]+$/.test(word))) return null;
    const wanted = new Set(words.flatMap(atomsOf));
    const isFilled = this.atoms.map(
      (own) => own.length > 0 && own.every((atom) => wanted.has(atom)),
    );
    const found = new Set(this.atoms.filter((_, slot) => isFilled[slot]).flat());
    return found.size === wanted.size
      ? slotsOf(this.week).filter((_, slot) => isFilled[slot])
      : null;
  }
}

function atomsOf(word: string): string[] {
  const [days, shift, slots] = word.split(/([MTN])/);
  return days.split('').flatMap((day) => slots.split('').map((slot) => day + shift + slot));
}
