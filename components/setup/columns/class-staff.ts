import type { Class } from '@/domain/problem';
import { readStaff, staffingOf, staffOf, type StaffPart } from '@/domain/written/staffing';
import type { Column } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { lessonsText, putClass, refuseLessonByLesson, weeklyHours } from './class-lessons';
import { idNamed, named, namesText } from './find-named';
import type { Wording } from './wording';

const UNNAMED = ['chosen', 'hired', 'nobody'] as const;

export function staffColumn(wording: Wording): Column<Class> {
  const wordFor = (who: (typeof UNNAMED)[number]): string => wording.word(`columns.staff.${who}`);
  const textOf = (parts: StaffPart[], setup: WorkingSetup): string => {
    if (parts.length === 0) return wordFor('nobody');
    if (parts.length === 1 && parts[0].who === 'chosen' && parts[0].hours === null) return '';
    const nameOf = (part: StaffPart): string =>
      part.who === 'named' ? namesText(setup, 'professors', [part.professorId]) : wordFor(part.who);
    return parts.map((part) => wording.withHours(nameOf(part), part.hours)).join(' + ');
  };
  return {
    id: 'staff',
    label: wording.t('columns.staff.label'),
    hint: wording.t('columns.hints.staff'),
    kind: 'list',
    isBasic: true,
    text: (offering, setup) =>
      lessonsText(offering, setup, (lesson) => textOf(staffOf({ ...offering, ...lesson }), setup)),
    implied: () => wordFor('chosen'),
    suggestions: (setup) => [
      ...UNNAMED.map(wordFor),
      ...setup.all('professors').flatMap(({ name, active }) => (active ? name : [])),
    ],
    write: (text, offering, setup) => {
      refuseLessonByLesson(text);
      const hours = weeklyHours(offering, setup);
      const parts = readStaff(text, hours, {
        has: (name) => named(setup, 'professors', name) !== undefined,
        idOf: (name) => idNamed(setup, 'professors', name),
      });
      const { shares, toBeHired, ...ofLessons } = staffingOf(parts, hours);
      putClass({ ...offering, shares, toBeHired }, setup, ofLessons);
    },
  };
}
