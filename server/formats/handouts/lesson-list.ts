import { byId, groupBy } from '@/domain/names';
import { FIELDS_OF } from '@/domain/sheet-import';
import { Sigaa } from '@/domain/sigaa';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey, slotPositions } from '@/domain/week';
import type { Handout } from './handout';

/** A header, then a row for each lesson, with its class's SIGAA code. It can be imported again. */
export function lessonList(handout: Handout): (string | number)[][] {
  const { sheets, say } = handout;
  const { week, closed, lessons } = sheets.view;
  const [days, periods] = [byId(week.days), byId(week.periods)];
  const positions = slotPositions(week);
  const sigaa = new Sigaa(week, closed);
  const slotsOf = ({ start, duration }: LessonView): number[] =>
    start
      ? Array.from(
          { length: duration },
          (_, offset) => (positions.get(slotKey(start)) ?? 0) + offset,
        )
      : [];
  const classes = new Map(
    [...groupBy(lessons, ({ classId }) => classId)].map(([classId, siblings]) => [
      classId,
      { siblings, code: sigaa.codeOf(siblings.flatMap(slotsOf)) },
    ]),
  );
  if (handout.lessons.some(({ classId }) => classes.get(classId)?.code === null))
    handout.losses.push({ key: 'losses.sigaaCodes' });

  const rows = handout.lessons.map((lesson) => {
    const offering = classes.get(lesson.classId);
    const cells = {
      subject: lesson.subject,
      class: lesson.className,
      lesson: (offering?.siblings.indexOf(lesson) ?? 0) + 1,
      students: sheets.namesOf('studentSets', lesson.studentSetIds).join(' + '),
      day: days.get(lesson.start?.day ?? '')?.name ?? '',
      start: periods.get(lesson.start?.period ?? '')?.name ?? '',
      sigaa: offering?.code ?? '',
      professor: sheets.namesOf('professors', lesson.professorIds).join(' + '),
      room: sheets.namesOf('rooms', [lesson.roomId]).join(''),
      lab: say({ key: lesson.lab ? 'sheets.yes' : 'sheets.no' }),
      id: lesson.id,
    };
    return FIELDS_OF.timetable.map((field) => cells[field]);
  });
  return [FIELDS_OF.timetable.map((field) => say({ key: `sheets.fields.${field}` })), ...rows];
}
