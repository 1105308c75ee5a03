import { FACT_PREFIX } from '@/domain/rule';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { speaker } from '@/messages';
import { say, smallTerm, timetableOf } from './terms';

/** Periods 1 to 4 from 08:00, 5 to 8 from 14:00, and 9 and 10 at night; each is one teaching hour. */
export const CLOCK_WEEK = {
  days: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((id) => ({ id, name: id })),
  periods: [
    '08:00 09:00 morning',
    '09:00 10:00 morning',
    '10:00 11:00 morning',
    '11:00 12:00 morning',
    '14:00 15:00 afternoon',
    '15:00 16:00 afternoon',
    '16:00 17:00 afternoon',
    '17:00 18:00 afternoon',
    '18:30 19:20 night',
    '21:20 22:10 night',
  ].map((text, position) => {
    const [startsAt, endsAt, shift] = text.split(' ');
    return { id: String(position + 1), name: String(position + 1), startsAt, endsAt, shift };
  }),
};

/** The parts of a small term that give its classes, by letter, and Ana, Bia and Caio these facts. */
export function withFacts(places, { classes = {}, professors = {}, ...rest } = {}) {
  const classIds = [...new Set(Object.keys(places).map((id) => id[0]))];
  return {
    week: CLOCK_WEEK,
    classes: classIds.map((id) => ({ id, subjectId: id, ...classes[id] })),
    professors: ['Ana', 'Bia', 'Caio'].map((id) => ({ id, name: id, ...professors[id] })),
    ...rest,
  };
}

export function assessFacts(places, { lessons = {}, extras = {}, ...facts } = {}) {
  const all = Object.fromEntries(Object.keys(places).map((id) => [id, lessons[id] ?? {}]));
  return assessTimetable(
    smallTerm({ lessons: all, ...withFacts(places, facts) }),
    timetableOf(places, extras),
  );
}

/** What the facts alone find in a timetable, as [count, sentence] pairs. Each must be sayable in Portuguese too. */
export function factFindings(places, facts) {
  return assessFacts(places, facts)
    .violations.filter(({ ruleId }) => ruleId?.startsWith(FACT_PREFIX))
    .map(({ count, sentence }) => {
      speaker('pt-BR')(sentence);
      return [count, say(sentence)];
    });
}
