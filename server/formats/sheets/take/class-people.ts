import { openSharesOf } from '@/domain/teaching-hours';
import { withMembers } from './class-book';
import type { Person } from './class-rows';
import { areSamePeople, canBeChosen, namedIn, staff } from './class-staff';
import type { ClassEntry, Said } from './class-entry';

function staffLessons(
  entry: ClassEntry,
  said: Said[],
  each: Person[][],
  people: Person[],
  isFixed: boolean,
): void {
  const { offering, all } = entry;
  const lessons = all.book.allLessonsOf(offering);
  if (each.every((own) => own.length === 0 || areSamePeople(own, people))) {
    const hours = all.counter.ofClass(offering, all.book.lessonsOf(offering));
    return staff(
      offering,
      lessons,
      people,
      hours,
      entry.table.weekly,
      isFixed || !canBeChosen(people),
    );
  }
  const isChosen = !isFixed && each.every(({ length }) => length <= 1);
  Object.assign(offering, {
    shares: [],
    toBeHired: false,
    professorPerLesson: isChosen || offering.professorPerLesson,
  });
  said.forEach(({ lesson }, position) => {
    lesson.fixedProfessorIds = withMembers(
      lesson.fixedProfessorIds,
      isChosen ? [] : namedIn(each[position]),
    );
    lesson.needsProfessor =
      isChosen || each[position].some(({ who }) => who === 'chosen' || who === 'hired');
  });
}

/** Returns the professors whom the draft has for each lesson, beside its fixed ones. */
export function takePeople(entry: ClassEntry, said: Said[]): string[][] {
  const { offering, people, all, reporter } = entry;
  if (!people || said.length === 0) return said.map(() => all.drafted.get(offering) ?? []);
  const each = said.map(
    ({ session, row }) =>
      (session ?? row)?.people ?? (entry.isPlacing && (session ?? row) ? [] : people),
  );
  const chosenAt = (position: number): string[] =>
    namedIn(each[position]).filter((id) => !said[position].lesson.fixedProfessorIds.includes(id));
  const unseated = said
    .flatMap(({ lesson }, position) =>
      chosenAt(position).slice(lesson.needsProfessor ? openSharesOf(offering) : 0),
    )
    .at(0);
  let standing = entry.standingOf('professors');
  if (!standing && unseated) {
    if (!all.isPreviewed && !reporter.has('outsideId'))
      reporter.refuse('professor', 'sheets.noSeatFor', {
        name: entry.table.professors.get(unseated)?.name ?? '',
      });
    standing = said[0].lesson.fixedProfessorIds.length > 0 ? 'fixed' : 'draft';
  }
  if (standing === 'draft' && all.isNewTerm) offering.previousProfessorIds = namedIn(people);
  if (standing) staffLessons(entry, said, each, people, standing === 'fixed');
  for (const id of new Set(said.flatMap(({ lesson }) => lesson.fixedProfessorIds))) {
    const professor = entry.table.professors.get(id);
    if (standing && professor && !professor.active)
      reporter.note('warnings', 'sheets.inactiveFixed', { name: professor.name });
  }
  all.drafted.set(offering, chosenAt(0));
  return said.map((_, position) => chosenAt(position));
}
