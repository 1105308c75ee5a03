import { describeWeeks } from '@/domain/meetings';
import { byId, groupBy } from '@/domain/names';
import { Sigaa } from '@/domain/sigaa';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey, slotPositions } from '@/domain/week';
import type { Handout } from './handout';

/** Programs read the list by position, so a new column goes last. */
const COLUMNS = [
  'subject',
  'class',
  'lesson',
  'students',
  'day',
  'start',
  'sigaa',
  'professor',
  'room',
  'lab',
  'id',
] as const;
const LATER_COLUMNS = ['code', 'otherCodes', 'weeks', 'toBeHired', 'outsideId'] as const;

/** A header, then a row for each lesson, with its class's SIGAA code. It can be imported again. */
export function lessonList(handout: Handout): (string | number)[][] {
  const { sheets, say, problem } = handout;
  const offerings = byId(problem.classes);
  const yesOrNo = (isSo: boolean): string => say({ key: isSo ? 'sheets.yes' : 'sheets.no' });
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
  const coded = handout.lessons.filter(({ classId }) => classes.get(classId)?.code);
  if (sigaa.isGuess(coded.flatMap(slotsOf))) handout.losses.push({ key: 'losses.sigaaGuessed' });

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
      lab: yesOrNo(lesson.lab),
      id: lesson.id,
      code: problem.subjects[lesson.subjectNumber].code,
      otherCodes: offerings.get(lesson.classId)?.codes.join(' / ') ?? '',
      weeks: lesson.weeks === 'all' ? '' : say(describeWeeks(lesson.weeks)),
      toBeHired: yesOrNo(lesson.toBeHired),
      outsideId: offerings.get(lesson.classId)?.outsideId ?? '',
    };
    return [...COLUMNS, ...LATER_COLUMNS].map((column) => cells[column]);
  });
  const header = [
    ...COLUMNS.map((column) => say({ key: `sheets.fields.${column}` })),
    ...LATER_COLUMNS.map((column) => say({ key: `exports.columns.${column}` })),
  ];
  return [header, ...rows];
}
