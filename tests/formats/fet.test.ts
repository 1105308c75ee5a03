import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fetExamples, lockedInto, runFet } from '@/bench/support/fet';
import { writeFet } from '@/server/formats/fet/write-fet';
import { countReasons } from '@/server/solver/diagnosis/count';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { read } from '../support/read';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { refusal, say, solveInMoves } from '../support/terms';

const names = (tag, list) => list.map((name) => `<${tag}><Name>${name}</Name></${tag}>`).join('');

function school({ teachers = ['Ana'], activities = [['Ana', 'Maths', 1]], rules = '', more = '' }) {
  const rows = activities.map(
    ([teacher, subject, duration], position) =>
      `<Activity><Teacher>${teacher}</Teacher><Subject>${subject}</Subject>
       <Duration>${duration}</Duration><Id>${position + 1}</Id></Activity>`,
  );
  return `<fet version="6.8.5">${more}
    <Days_List>${names('Day', ['Mon', 'Tue'])}</Days_List>
    <Hours_List>${names('Hour', ['1', '2', '3'])}</Hours_List>
    <Subjects_List>${names('Subject', ['Maths', 'Art'])}</Subjects_List>
    <Teachers_List>${names('Teacher', teachers)}</Teachers_List><Students_List/>
    <Activities_List>${rows.join('')}</Activities_List>
    <Time_Constraints_List>${rules}<ConstraintBasicCompulsoryTime>
    <Weight_Percentage>100</Weight_Percentage></ConstraintBasicCompulsoryTime>
    </Time_Constraints_List></fet>`;
}

const problemOf = (file) => read({ 'school.fet': file }).problem;

test('names that are blank, or differ only in spaces, stay different people', () => {
  const teachers = ['Ana', 'Ana ', ' '];
  const { professors, lessons } = problemOf(
    school({ teachers, activities: teachers.map((name) => [name, 'Maths', 1]) }),
  );
  expect(professors.map(({ name }) => name)).toEqual(['Ana', 'Ana (2)', '–']);
  expect(lessons.flatMap(({ fixedProfessorIds }) => fixedProfessorIds)).toEqual(
    professors.map(({ id }) => id),
  );
});

test('a stray space in a reference still finds its name, but a true repeat is refused', () => {
  expect(problemOf(school({ activities: [[' Ana ', 'Art', 1]] })).lessons).toHaveLength(1);
  expect(refusal(() => problemOf(school({ teachers: ['Ana', 'Ana'] })))).toContain(
    '“Ana” is already in the list',
  );
});

test('a filter of several parts is written as one element again', () => {
  const activities = [2, 2, 2, 1].map((duration) => ['Ana', 'Maths', duration]);
  const rules = `<ConstraintActivitiesPreferredTimeSlots><Weight_Percentage>100</Weight_Percentage>
    <Subject>Maths</Subject><Duration>2</Duration>
    <Preferred_Time_Slot><Day>Mon</Day><Hour>1</Hour></Preferred_Time_Slot>
    </ConstraintActivitiesPreferredTimeSlots>`;
  const problem = problemOf(school({ activities, rules }));
  expect(problem.rules[0].scope.ids).toEqual(['1', '2', '3']);
  const written = writeFet(problem, undefined, []);
  expect(written.match(/<ConstraintActivit\w+PreferredTimeSlots>/g)).toHaveLength(1);
  expect(problemOf(written).rules).toEqual(problem.rules);
});

test('another mode and an unknown rule are listed, not dropped', () => {
  const file = school({ more: '<Mode>Terms</Mode>', rules: '<ConstraintNew/><ConstraintNew/>' });
  expect(problemOf(file).unhonoured).toEqual([
    { what: 'mode', name: 'Terms', count: 1 },
    { what: 'rule', name: 'ConstraintNew', count: 2 },
  ]);
});

test.for([
  ['5.27.3-morocco30', 'Mornings_Afternoons', 2],
  ['5.27.3-ma4', 'Mornings_Afternoons', 2],
  ['5.42.2-mathmake', 'Terms', 1],
  ['5.44.2-bp', 'Block_Planning', 1],
])('version %s is of the mode %s, where a day is %i of ours', ([version, name, days]) => {
  const rules = `<ConstraintTeachersMaxDaysPerWeek><Weight_Percentage>100</Weight_Percentage>
    <Max_Days_Per_Week>1</Max_Days_Per_Week></ConstraintTeachersMaxDaysPerWeek>`;
  const problem = problemOf(school({ rules }).replace('6.8.5', version));
  expect(problem.unhonoured).toEqual([{ what: 'mode', name, count: 1 }]);
  expect(problem.rules[0].params).toEqual({ days });
});

function withVirtualRoom(sets, lock = '') {
  const real = (list) => list.map((name) => `<Real_Room>${name}</Real_Room>`).join('');
  const listed = sets.map((set) => `<Set_of_Real_Rooms>${real(set)}</Set_of_Real_Rooms>`).join('');
  const more = `<Rooms_List><Room><Name>Gym</Name><Virtual>true</Virtual>${listed}</Room>
    ${names('Room', ['A', 'B', 'C', 'D'])}</Rooms_List><Space_Constraints_List>
    <ConstraintSubjectPreferredRoom><Weight_Percentage>100</Weight_Percentage>
    <Subject>Art</Subject><Room>Gym</Room></ConstraintSubjectPreferredRoom>${lock}
    </Space_Constraints_List>`;
  // Eight lessons in a week of six slots: some must share the gym.
  const activities = ['Ana', 'Bia'].flatMap((teacher) => Array(4).fill([teacher, 'Art', 1]));
  return problemOf(school({ teachers: ['Ana', 'Bia'], activities, more }));
}

const TWO_PAIRS = [
  ['A', 'B'],
  ['C', 'D'],
];

test.for([
  ['has real rooms for two lessons', TWO_PAIRS, []],
  ['lists no real rooms', [], ['virtual-room']],
])('a term is possible where a busy virtual room %s', ([, sets, unhonoured]) => {
  const problem = withVirtualRoom(sets);
  expect(problem.unhonoured.map(({ what }) => what)).toEqual(unhonoured);
  expect(countReasons(compile(problem))).toEqual([]);
  expect(solveInMoves(problem, 20_000).score.feasible).toBe(true);
});

test('but it has no feasible timetable if there are real rooms for one', () => {
  expect(solveInMoves(withVirtualRoom([['A'], ['C', 'D']]), 20_000).score.feasible).toBe(false);
});

test('the real rooms that a rule picks are listed as not honoured', () => {
  const lock = `<ConstraintActivityPreferredRoom><Weight_Percentage>100</Weight_Percentage>
    <Activity_Id>1</Activity_Id><Room>Gym</Room><Real_Room>A</Real_Room><Real_Room>C</Real_Room>
    </ConstraintActivityPreferredRoom>`;
  expect(withVirtualRoom(TWO_PAIRS, lock).unhonoured).toEqual([
    { what: 'real-rooms', name: '', count: 1 },
  ]);
});

function expectRoundTrip(problem) {
  const losses = [];
  const again = problemOf(writeFet(problem, undefined, losses));
  expect(losses.filter(({ key }) => !/codes|unhonoured/.test(key)).map(say)).toEqual([]);
  const { timetable, score } = solveInMoves(problem, 0);
  expect(score.cost).toBeGreaterThan(0);
  expect(assessTimetable(again, timetable).score).toEqual(score);
}

test.skipIf(!hasSharedData).for(['6.28', '7.8'])('a FET %s file survives export', (version) => {
  const { problem } = read({ 'new.fet': sharedFile(`fet-newer/school-${version}.fet`).bytes });
  expect(problem.unhonoured).toEqual([]);
  expectRoundTrip(problem);
});

const examples = fetExamples();
if (examples.length === 0)
  process.stderr.write("NOTICE: FET's examples are absent, so the tests on them are skipped.\n");

describe
  .skipIf(examples.length === 0)
  .for([
    'Horario_ISJ',
    'EEBLJ-Noturno',
    'timetable_July_Nov_09_9',
    'Sharif',
    'School-10-Oradea-2007-2008',
  ])('the example %s', (name) => {
  const open = () => {
    const file = readFileSync(
      examples.find((path) => path.endsWith(`/${name}.fet`)),
      'utf8',
    );
    return { file, problem: problemOf(file) };
  };

  test('survives export', () => expectRoundTrip(open().problem));

  test("FET's timetable is feasible here", async () => {
    const { file, problem } = open();
    const { timetable } = read({ 'solved.fet': (await runFet(file, 20)).solved });
    expect(assessTimetable(problem, timetable).score.feasible).toBe(true);
  });

  test('FET accepts ours, in the original file and in our export', async () => {
    const { file, problem } = open();
    const { timetable, score } = solveInMoves(problem, 300_000);
    expect(score.feasible).toBe(true);
    for (const locked of [lockedInto(file, problem, timetable), writeFet(problem, timetable, [])])
      expect((await runFet(locked, 10)).solved).toBeDefined();
  });
});
