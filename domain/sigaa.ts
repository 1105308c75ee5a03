import { breakPeriodsOf, minutesOf, shiftOf } from './clock';
import { groupBy } from './names';
import type { ClosedSlots } from './timetable-view';
import { type Shift, type Slot, slotsOf, type Week } from './week';
import { weekdaysOf } from './weekdays';

export const SIGAA_SHIFTS: Record<Shift, string> = { morning: 'M', afternoon: 'T', night: 'N' };
const LETTERS = Object.values(SIGAA_SHIFTS);
const SLOT_MINUTES = 55;
const MOST_SLOTS = 9;
/** T1 starts at about this time at UFRRJ, UnB and UFRN alike. Their M1 and N1 differ. */
const FIRST_AFTERNOON_SLOT = '13:00';
/** Where slots are shorter than an hour, T2 starts at 13:50. */
const EARLY_MINUTES = 10;

function slotsBetween(startsAt: string, endsAt: string | null): number | undefined {
  if (!endsAt) return undefined;
  return Math.max(1, Math.round((minutesOf(endsAt) - minutesOf(startsAt)) / SLOT_MINUTES));
}

/**
 * A guess at what each period stands for. Slots are counted past breaks: the afternoon's from 13:00,
 * and the other shifts' from their first period.
 */
export function guessSigaaSlots(week: Week, breaks: Set<string>): (string | null)[] {
  const used = { morning: 0, afternoon: 0, night: 0 };
  let length = 1;
  return week.periods.map((period) => {
    const { startsAt, endsAt } = period;
    const stated = shiftOf(period);
    if (!startsAt || !stated || breaks.has(period.id)) return null;
    const shift = endsAt && endsAt <= FIRST_AFTERNOON_SLOT ? 'morning' : stated;
    const late = minutesOf(startsAt) - minutesOf(FIRST_AFTERNOON_SLOT);
    const isAfternoon = shift === 'afternoon';
    const before = Math.max(used[shift], isAfternoon ? Math.floor((late + EARLY_MINUTES) / 60) : 0);
    length =
      slotsBetween(isAfternoon && late < 0 ? FIRST_AFTERNOON_SLOT : startsAt, endsAt) ?? length;
    used[shift] = before + length;
    const numbers = Array.from({ length }, (_, offset) => before + offset + 1);
    return used[shift] > MOST_SLOTS ? null : SIGAA_SHIFTS[shift] + numbers.join('');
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
    const usual = guessSigaaSlots(week, breakPeriodsOf(week, closed));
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
          LETTERS.indexOf(first.shared[0]) - LETTERS.indexOf(second.shared[0]),
      )
      .map(({ shared, days }) => days + shared)
      .join(' ');
  }

  /** Whether the code of these positions rests on a guess, which must be said wherever it is shown. */
  isGuess(slots: number[]): boolean {
    const { periods } = this.week;
    return slots.some((slot) => periods[slot % periods.length].sigaa === null);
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
