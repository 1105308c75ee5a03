import { byId, groupBy, namesOf } from '@/domain/names';
import type { Problem, StudentSet, Subject } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { COST_PARTS } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import { rootsOf } from '@/domain/student-sets';
import { Instance } from '@/server/solver/model/instance';
import { writeXml, type XmlTree } from '../xml/write-xml';
import { plainRulesOf } from './plain-rules';
import { STUDENT_LEVELS } from './read-people';
import { type Dialect, LEVEL_WORDS, WEIGHT_ELEMENTS, wordFor } from './vocabulary';
import { writeRules } from './write-rules';

const FORMAT_VERSION = '5.31.6';

function writeNames(list: string, item: string, names: { name: string }[]): XmlTree {
  return [
    `${list}_List`,
    [
      [`Number_of_${list}`, names.length],
      ...names.map(({ name }): XmlTree => [item, [['Name', name]]]),
    ],
  ];
}

function writeNamed(element: string, items: Pick<Subject, 'name' | 'note'>[]): XmlTree[] {
  return items.map(({ name, note }) => [
    element,
    [
      ['Name', name],
      ['Comments', note],
    ],
  ]);
}

function writeProfessors(problem: Problem): XmlTree[] {
  const { subjects } = namesOf(problem);
  return problem.professors.map(({ name, active, note, preferences }) => {
    const levels = preferences.flatMap(({ subjectId, level }): XmlTree[] => [
      ['Subject', subjects.get(subjectId) ?? ''],
      ['Preference', wordFor(LEVEL_WORDS, level)],
    ]);
    return [
      'Teacher',
      [
        ['Name', name],
        ['Active', active],
        ['Target_Number_of_Hours', 0],
        ['Subjects_Preferences', levels],
        ['Comments', note],
      ],
    ];
  });
}

function writeStudentSets(studentSets: StudentSet[]): XmlTree[] {
  const sets = byId(studentSets);
  const depths = new Map<string, number>();
  const write = ({ id, name, size, note, subsetIds }: StudentSet, depth: number): XmlTree => {
    if (depth === STUDENT_LEVELS.length || (depths.get(id) ?? depth) !== depth)
      throw badInput('mfet.nestingUnfit', { name });
    depths.set(id, depth);
    const subsets = subsetIds
      .flatMap((subset) => sets.get(subset) ?? [])
      .map((subset) => write(subset, depth + 1));
    return [
      STUDENT_LEVELS[depth],
      [['Name', name], ['Number_of_Students', size], ['Comments', note], ...subsets],
    ];
  };
  return rootsOf(studentSets).map((root) => write(root, 0));
}

/** Lessons keep their ids if all are numbers, as after an import; otherwise they are numbered. */
export function activityIdsOf({ lessons }: Problem): Map<string, number> {
  const numeric = lessons.every(({ id }) => /^[1-9]\d{0,8}$/.test(id));
  const byClass = [...groupBy(lessons, ({ classId }) => classId).values()].flat();
  return new Map(byClass.map(({ id }, position) => [id, numeric ? Number(id) : position + 1]));
}

function writeActivities(
  dialect: Dialect,
  problem: Problem,
  activityIds: Map<string, number>,
): XmlTree[] {
  const names = namesOf(problem);
  const classes = byId(problem.classes);
  const lessonsOfClass = groupBy(problem.lessons, ({ classId }) => classId);
  const named = (element: string, ids: string[], list: Map<string, string>): XmlTree[] =>
    ids.map((id) => [element, list.get(id) ?? '']);
  // FET wants a group's activities side by side; m-FET's solutions go by our order.
  return (dialect === 'fet' ? [...lessonsOfClass.values()].flat() : problem.lessons).map(
    (lesson) => {
      const offering = classes.get(lesson.classId);
      const siblings = lessonsOfClass.get(lesson.classId) ?? [];
      return [
        'Activity',
        [
          ...(dialect === 'fet'
            ? []
            : ([
                ['Name', offering?.name ?? ''],
                ['Allow_Multiple_Teachers', offering?.professorPerLesson ? 1 : 0],
              ] satisfies XmlTree[])),
          ...named('Teacher', lesson.fixedProfessorIds, names.professors),
          ['Subject', names.subjects.get(offering?.subjectId ?? '') ?? ''],
          ...named('Activity_Tag', lesson.tagIds, names.tags),
          ...named('Students', lesson.studentSetIds, names.studentSets),
          ['Duration', lesson.duration],
          ['Total_Duration', siblings.reduce((sum, { duration }) => sum + duration, 0)],
          ['Id', activityIds.get(lesson.id) ?? 0],
          ['Activity_Group_Id', siblings.length > 1 ? (activityIds.get(siblings[0].id) ?? 0) : 0],
          ...(lesson.size === null ? [] : [['Number_Of_Students', lesson.size] satisfies XmlTree]),
          ['Active', lesson.active],
          ['Comments', lesson.note],
        ],
      ];
    },
  );
}

/** The term with its facts as rules, and with a class's seats as its lessons' sizes. */
export function withPlainRules(term: Problem, losses: Sentence[]): Problem {
  const classes = byId(term.classes);
  const lessons = term.lessons.map((lesson) => {
    const seats = classes.get(lesson.classId)?.seats ?? null;
    // FET never puts an activity in too small a room, so seats that may give way are only a rule there.
    const size = term.factTiers.rooms === 'essential' ? seats : 0;
    return seats === null ? lesson : { ...lesson, size };
  });
  return { ...term, lessons, rules: plainRulesOf(term, losses) };
}

/** Lists what neither dialect holds, and whichever of `more` applies. */
export function noteLosses(term: Problem, losses: Sentence[], more: Record<string, boolean>): void {
  const {
    professors,
    subjects,
    classes,
    studentSets,
    startsOn,
    endsOn,
    holidays,
    week,
    unhonoured,
  } = term;
  const lost = {
    labNeeds: professors.some(({ preferences }) => preferences.some(({ lab }) => lab !== 'no')),
    emails: professors.some(({ email }) => email !== null),
    codes: subjects.some(({ code }) => code !== ''),
    classCodes: classes.some(({ codes, outsideId }) => codes.length > 0 || outsideId !== ''),
    contracts: professors.some(
      ({ contractId, reductions }) => contractId !== null || reductions.length > 0,
    ),
    programmes: studentSets.some(({ programme }) => programme !== ''),
    weeks: classes.some(({ weeks }) => weeks !== 'all'),
    classHours: classes.some(({ hours }) => hours !== null),
    shares: classes.some(({ shares }) => shares.length > 0),
    vacancies: classes.some(({ toBeHired }) => toBeHired),
    roomFeatures:
      term.rooms.some(({ features }) => features.length > 0) ||
      classes.some(({ needsLab, features }) => needsLab || features.length > 0),
    previousTerm:
      professors.some(({ previousSubjectIds }) => previousSubjectIds.length > 0) ||
      classes.some((one) => one.previousProfessorIds.length + one.previousStarts.length > 0),
    dates: startsOn !== null || endsOn !== null || holidays.length > 0,
    sigaa:
      week.periods.some(({ sigaa }) => sigaa !== null) ||
      week.days.some(({ weekday }) => weekday !== null),
    unhonoured: unhonoured.length > 0,
    ...more,
  };
  for (const [what, isLost] of Object.entries(lost))
    if (isLost) losses.push({ key: `losses.${what}` });
}

/** The lists that both dialects begin with. */
export function writeTerm(
  dialect: Dialect,
  problem: Problem,
  activityIds: Map<string, number>,
): XmlTree[] {
  return [
    ['Institution_Name', problem.institution],
    ['Comments', problem.note],
    writeNames('Days', 'Day', problem.week.days),
    writeNames('Hours', 'Hour', problem.week.periods),
    ['Subjects_List', writeNamed('Subject', problem.subjects)],
    ...(problem.tags.length === 0 && dialect === 'm-fet'
      ? []
      : [['Activity_Tags_List', writeNamed('Activity_Tag', problem.tags)] satisfies XmlTree]),
    [
      'Teachers_List',
      dialect === 'fet' ? writeNamed('Teacher', problem.professors) : writeProfessors(problem),
    ],
    ['Students_List', writeStudentSets(problem.studentSets)],
    ['Activities_List', writeActivities(dialect, problem, activityIds)],
  ];
}

/** Adds to `losses` whatever the format cannot hold. */
export function writeMfetInstance(term: Problem, losses: Sentence[]): string {
  const problem = withPlainRules(term, losses);
  const activityIds = activityIdsOf(problem);
  noteLosses(problem, losses, {
    rooms: problem.rooms.length > 0,
    fixedProfessors: problem.lessons.some(
      ({ fixedProfessorIds, needsProfessor }) => fixedProfessorIds.length > 0 || !needsProfessor,
    ),
  });
  return writeXml('fet', FORMAT_VERSION, [
    ...writeTerm('m-fet', problem, activityIds),
    [
      'Time_Constraints_List',
      writeRules('m-fet', { instance: new Instance(problem), activityIds }, losses).time,
    ],
    [
      'Generation_Settings',
      COST_PARTS.map((part) => [WEIGHT_ELEMENTS[part], problem.weights[part]]),
    ],
  ]);
}
