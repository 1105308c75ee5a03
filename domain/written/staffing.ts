import type { Class, Lesson } from '../problem';
import { badInput } from '../refusal';
import { roundHours, sumOfHours } from './numbers';
import { readPeople } from './people';
import { partsOf } from './words';

/** One of a class's professors. Without `hours`, they divide what the others leave. */
export type StaffPart = { hours: number | null } & (
  { who: 'named'; professorId: string } | { who: 'chosen' | 'hired' }
);

export type Staffing = Pick<Class, 'shares' | 'toBeHired'> &
  Pick<Lesson, 'fixedProfessorIds' | 'needsProfessor'>;

export interface Roster {
  has: (name: string) => boolean;
  /** Refuses a name that fits nobody. */
  idOf: (name: string) => string;
}

/** "Eduarda Lima (2h) + A contratar". An empty text is one professor, whom the solver chooses. */
export function readStaff(text: string, classHours: number, roster: Roster): StaffPart[] {
  if (text.trim() === '') return [{ who: 'chosen', hours: null }];
  // Parted here first, since a cell of nothing but signs, as "? + ?" is, would be read as one person.
  const parts = roster.has(text) ? [text] : partsOf(text, / \+ /);
  return parts
    .flatMap((part) => readPeople(part, roster.has))
    .flatMap(({ who, name, percent, ...person }): StaffPart[] => {
      const hours =
        percent === undefined ? (person.hours ?? null) : roundHours((classHours * percent) / 100);
      if (who === 'nobody') return [];
      return [who === 'named' ? { who, professorId: roster.idOf(name), hours } : { who, hours }];
    });
}

/** The fields that say so, for a class of these weekly hours. */
export function staffingOf(parts: StaffPart[], classHours: number): Staffing {
  const fixedProfessorIds = parts.flatMap((part) => (part.who === 'named' ? part.professorId : []));
  if (new Set(fixedProfessorIds).size < fixedProfessorIds.length)
    throw badInput('written.namedTwice');
  const chosen = parts.filter(({ who }) => who === 'chosen').length;
  const toBeHired = parts.some(({ who }) => who === 'hired');
  const given = sumOfHours(parts.map(({ hours }) => hours ?? 0));
  const dividing = parts.filter(({ hours }) => hours === null).length;
  const tooMany = parts.find(({ hours }) => (hours ?? 0) > classHours)?.hours;
  if (tooMany) throw badInput('written.shareTooLarge', { share: tooMany, hours: classHours });
  if (parts.length > 0 && dividing === 0 && given < classHours)
    throw badInput('written.sharesShort', { sum: given, hours: classHours });

  const each = roundHours(Math.max(0, classHours - given) / Math.max(1, dividing));
  // A vacancy is what no share covers, and only shares can ask the solver for several professors.
  const shares = parts.flatMap((part) => {
    const needsShare = toBeHired || (part.who === 'chosen' && chosen > 1);
    if (part.who === 'hired' || (part.hours === null && !needsShare)) return [];
    return {
      professorId: part.who === 'named' ? part.professorId : null,
      hours: part.hours ?? each,
    };
  });
  if (toBeHired && sumOfHours(shares.map(({ hours }) => hours)) >= classHours)
    throw badInput('written.nothingToHire');
  return { shares, toBeHired, fixedProfessorIds, needsProfessor: chosen > 0 };
}

/** The other way round. */
export function staffOf({
  shares,
  toBeHired,
  fixedProfessorIds,
  needsProfessor,
}: Staffing): StaffPart[] {
  const open = shares.filter(({ professorId }) => professorId === null).map(({ hours }) => hours);
  const chosen = !needsProfessor ? [] : open.length > 0 ? open : [null];
  return [
    ...fixedProfessorIds.map((professorId) => ({
      who: 'named' as const,
      professorId,
      hours: shares.find((share) => share.professorId === professorId)?.hours ?? null,
    })),
    ...chosen.map((hours) => ({ who: 'chosen' as const, hours })),
    ...(toBeHired ? [{ who: 'hired' as const, hours: null }] : []),
  ];
}
