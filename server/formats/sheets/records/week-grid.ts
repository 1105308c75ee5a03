import { readPerson } from '@/domain/written/people';
import { type DayMention, isNoTime, scanTimes, type TimeOfDay } from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';
import { isCode, isPerson } from '../layout/looks';
import type { Reporter } from '../reporter';
import { contentOf, PARSERS } from './cells';
import type { SheetRecord } from './record';
import type { TimeColumns } from './row-times';

const BREAK =
  /^(almoco|intervalo|recreio|jantar?|livre|vago|horario (livre|vago)|lunch|break|free|x+)$/;
const ROOM =
  /^(sala|lab(orat[oó]rio|\.)?|room|audit[oó]rio|anf\w*\.?)[ :]*\S*\d\S*$|^(sala|room)\b/i;
const SECTION = /^(?:(?:turma|section) (\w{1,4})|(T\d{1,2}[A-Z]?))$/i;

export const isBreak = (text: string): boolean => text.length < 20 && BREAK.test(foldWords(text));

type Lesson = Pick<SheetRecord, 'subject' | 'code' | 'class' | 'professor' | 'room'>;

/** A subject, then in any order its code, class, professor and room: on lines, in brackets or after dashes. */
export function readGridCell(text: string): Lesson {
  const lesson: Lesson = {};
  const parts = text
    .split(/\n| [-–|/] |[()]| (?=Prof[aª.]|Sala \S*\d|Turma \w{1,3}\b|T\d\d?$)/)
    .flatMap((part) => part.trim() || []);
  for (const part of parts) {
    const section = SECTION.exec(part);
    const isProfessor =
      readPerson(part).name !== part ||
      (isPerson(part) &&
        /\p{L}{3}/u.test(part) &&
        !/^(te[oó]rica|pr[aá]tica|optativa|lab\w*)$/i.test(part));
    if (section) lesson.class = section.at(1) ?? section[2];
    else if (!lesson.code && !lesson.subject && isCode(part)) lesson.code = part;
    else if (!lesson.subject && !/^prof/i.test(part) && !ROOM.test(part))
      lesson.subject = PARSERS.subject(part);
    else if (ROOM.test(part) || (lesson.code && isCode(part))) lesson.room = part;
    else if (isCode(part)) lesson.code = part;
    else if (isProfessor)
      lesson.professor = lesson.professor ? `${lesson.professor}; ${part}` : part;
    else lesson.subject = PARSERS.subject(`${lesson.subject ?? ''} ${part}`);
  }
  return lesson;
}

function axisOf(text: string): { day?: DayMention; time?: TimeOfDay } {
  const piece = scanTimes(text).pieces.at(0);
  return {
    day: piece && 'days' in piece ? piece.days[0] : undefined,
    time: piece && 'time' in piece ? piece.time : undefined,
  };
}

/** A record for each filled cell of one row of a week grid. */
export function gridRecordsOf(
  base: SheetRecord,
  reporter: Reporter,
  times: TimeColumns,
): SheetRecord[] {
  const { columns, evidence } = reporter.layout;
  const { cells } = base.row;
  const hasOwners = !reporter.has('gridLesson');
  const own: ReturnType<typeof axisOf> = hasOwners
    ? {}
    : reporter.has('day')
      ? axisOf(cells.at(columns.indexOf('day')) ?? '')
      : { time: times.timeIn(base.row) };
  return columns.flatMap((field, column) =>
    reporter.at(column, () => {
      const text = field.startsWith('grid') ? contentOf(cells.at(column)) : '';
      if (isNoTime(text) || isBreak(text)) return [];
      if (hasOwners) {
        const meetings = times.read(base.row).meetings.map((meeting) => ({ ...meeting, column }));
        if (meetings.length === 0) reporter.refuse(column, 'sheets.cellOutsideGrid', { text });
        return {
          ...base,
          ...readGridCell(text),
          [field === 'gridRoom' ? 'room' : 'students']: evidence[column].text,
          meetings,
        };
      }
      const { weekday } = evidence[column].header;
      const day = own.day ?? (weekday ? { weekday } : undefined);
      const time = own.time ?? axisOf(evidence[column].text).time;
      if (!day || !time) return reporter.refuse(column, 'sheets.cellOutsideGrid', { text });
      return { ...base, ...readGridCell(text), meetings: [{ day, time, column }] };
    }),
  );
}
