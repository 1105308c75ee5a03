import { badInput } from '../refusal';
import { type Shift, SHIFTS } from '../week';
import { foldWords, spelt } from './words';

const WORDS = spelt<readonly Shift[]>([
  [['morning'], 'morning, mornings, manha, matutino, matutina'],
  [['afternoon'], 'afternoon, afternoons, tarde, vespertino, vespertina'],
  [['night'], 'night, nights, evening, evenings, noite, noturno, noturna'],
  [['morning', 'afternoon'], 'day, daytime, dia, diurno, diurna, integral'],
  [SHIFTS, 'all, any, todos, qualquer'],
  [[], 'and, or, e, ou'],
]);
const LETTERS: Record<string, Shift> = { m: 'morning', t: 'afternoon', n: 'night' };

/** "Diurno", "Manhã + Noite" or SIGAA's "MT". All three are no limit, and so none. */
export function readShifts(text: string): Shift[] {
  const named = foldWords(text)
    .split(' ')
    .filter(Boolean)
    .flatMap((word) => {
      const shifts = /^m?t?n?$/.test(word)
        ? word.split('').map((letter) => LETTERS[letter])
        : WORDS.get(word);
      if (!shifts) throw badInput('written.notAShift', { text });
      return shifts;
    });
  const shifts = SHIFTS.filter((shift) => named.includes(shift));
  return shifts.length === SHIFTS.length ? [] : shifts;
}
