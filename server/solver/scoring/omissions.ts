import type { Assignment } from '../model/assignment';
import type { Finding } from './checks';
import { type Instance, NONE } from '../model/instance';
import { classNames, lessonName } from '../rules/wording';

/** What keeps a timetable from being complete, whatever the rules say. */
export function findOmissions(
  instance: Instance,
  { start, professor, room }: Assignment,
): Finding[] {
  const { professors } = instance.problem;
  const findings: Finding[] = [];
  instance.lessons.forEach(({ needsProfessor, needsRoom }, lesson) => {
    const note = (key: string, name = ''): void => {
      findings.push({
        sentence: { key, values: { lesson: lessonName(instance, lesson), name } },
        lessons: [lesson],
      });
    };
    const chosen = professor[lesson] === NONE ? undefined : professors[professor[lesson]];
    if (start[lesson] === NONE && lesson < instance.ownLessonCount) note('omissions.noStart');
    if (needsProfessor && !chosen)
      note(lesson < instance.ownLessonCount ? 'omissions.noProfessor' : 'omissions.noCoProfessor');
    if (chosen && !chosen.active) note('omissions.inactiveProfessor', chosen.name);
    if (needsRoom && room[lesson] === NONE) note('omissions.noRoom');
  });
  for (const lessons of instance.seats) {
    const sharing = [...new Set(lessons.map((lesson) => professor[lesson]))].filter(
      (chosen) => chosen !== NONE,
    );
    if (sharing.length < 2) continue;
    const values = {
      class: classNames(instance, lessons),
      names: sharing.map((chosen) => professors[chosen].name),
    };
    findings.push({ sentence: { key: 'omissions.splitClass', values }, lessons });
  }
  return findings;
}
