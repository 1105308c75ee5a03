import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changesBetween } from '@/domain/changes';
import { headlinesOf } from '@/domain/summary';
import { hoursBeyond, totalsOf } from '@/domain/workload';
import { workloadChanges } from '@/domain/workload-changes';
import { WorkloadWords } from '@/domain/workload-words';
import { speaker } from '@/messages';
import { assess } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { viewOf } from '@/server/solver/problem/view';
import { summaryOf } from '@/server/solver/workload/summary';
import { workloadWithWishes } from '@/server/solver/workload/table';
import { withFacts } from '../support/facts';
import { say, smallTerm, timetableOf } from '../support/terms';

const rated = (levels) =>
  Object.entries(levels).map(([subjectId, level]) => ({ subjectId, level }));
const share = (professorId, hours) => ({ professorId, hours });
const PLACES = {
  A1: 'Mon 1 Ana',
  A2: 'Wed 1 Ana',
  B1: 'Mon 5 Ana',
  C1: 'Tue 1 Bia',
  D1: 'Thu 5',
  E1: 'Fri 1',
  F1: '- -',
};

/** A is plain, B lasts half the term, C has two chosen professors, D a fixed one and a vacancy, E is vacant, F open. */
function scene({ places = {}, classes = {}, extras = {}, ...rest } = {}) {
  const problem = smallTerm({
    lessons: {
      A1: { duration: 2, studentSetIds: ['Red'] },
      A2: { duration: 2, studentSetIds: ['Red'] },
      B1: { duration: 2, studentSetIds: ['Blue'] },
      C1: { duration: 4 },
      D1: { duration: 4, needsProfessor: false, fixedProfessorIds: ['Bia'] },
      E1: { duration: 2, needsProfessor: false },
      F1: {},
    },
    ...withFacts(PLACES, {
      classes: {
        A: { codes: ['PPG1'] },
        B: { weeks: 'first-half' },
        C: { shares: [share(null, 3), share(null, 1)] },
        D: { shares: [share('Bia', 1)], toBeHired: true },
        E: { toBeHired: true },
        ...classes,
      },
      professors: {
        Ana: {
          contractId: 'de',
          reductions: [{ name: 'Head', hours: 8 }],
          preferences: rated({ A: 'very-high', B: 'low' }),
        },
        Bia: { contractId: 'de', preferences: rated({ C: 'high', D: 'very-low' }) },
      },
      contracts: [{ id: 'de', name: 'DE', leastHours: 8, mostHours: 12 }],
      ...rest,
    }),
  });
  const timetable = timetableOf(
    { ...PLACES, ...places },
    { C1: { coProfessorIds: ['Caio'] }, ...extras },
  );
  const model = compile(problem);
  const assignment = toAssignment(model.instance, timetable);
  const { violations } = assess(model, assignment);
  return {
    ...workloadWithWishes(model, timetable),
    violations,
    summary: summaryOf(model, assignment, violations),
    view: viewOf(problem, timetable),
  };
}

/** The table in words, a line for each cell that has any. It must be sayable in Portuguese too. */
function wordsOf(table) {
  const [english] = [say, speaker('pt-BR')].map((speak) => {
    const words = new WorkloadWords({ changes: null, ...table }, speak);
    const line = (...cells) => cells.flat().filter(Boolean).join(' | ');
    return [
      ...words.blocks.flatMap((block) => [
        line(
          block.name,
          words.hours(block.hours),
          block.load
            ? [
                ...words.terms(block.load),
                words.limits(block.load),
                words.standing(block.load),
                words.days(block.load),
              ]
            : [],
          words.hoursBefore(block),
          words.lost(block),
        ),
        ...block.duties.map((duty) =>
          line(
            `  ${duty.title}`,
            duty.codes,
            words.times(duty),
            words.hours(duty.hours),
            words.share(duty),
            words.level(duty, block),
            words.notes(duty, block),
          ),
        ),
      ]),
      ...words.totals,
      ...words.changes,
    ];
  });
  return english;
}

test('the table has each professor’s classes, shares, weeks, limits, days and levels, with totals and vacancies', () => {
  expect(wordsOf(scene())).toEqual([
    'Ana | 5 h | DE | Head: −8 h | at most 4 h | 1 h over | Mon, Wed',
    '  B | Mon 14:00–16:00 | 1 h | First half: 2 h a week | Low',
    '  A | PPG1 | Mon/Wed 08:00–10:00 | 4 h | Very high',
    'Bia | 4 h | DE | 8 to 12 h | 4 h short | Tue, Thu',
    '  C | Tue 08:00–12:00 | 3 h | 3 h of 4 h, with Caio | High',
    '  D | Thu 14:00–18:00 | 1 h | 1 h of 4 h | Fixed',
    'Caio | 1 h | Tue',
    '  C | Tue 08:00–12:00 | 1 h | 1 h of 4 h, with Bia | No answer',
    'To be hired | 5 h',
    '  D | Thu 14:00–18:00 | 3 h | 3 h of 4 h, with Bia',
    '  E | Fri 08:00–10:00 | 2 h',
    'No professor yet | 1 h',
    '  F | No time yet | 1 h',
    '3 professors teach 10 h a week; there are 6 classes.',
    'Their limits add up to at least 8 h; 1 over their own, and 1 short.',
    'To be hired: 5 h.',
    'No professor yet: 1 h.',
  ]);
});

test('whoever teaches, no hour is lost, and the table marks just those whom the solver finds outside their limits', () => {
  const anyone = fc.constantFrom('Ana', 'Bia', 'Caio', '-');
  fc.assert(
    fc.property(fc.array(anyone, { minLength: 6, maxLength: 6 }), (chosen) => {
      const { workload, violations } = scene({
        places: Object.fromEntries(
          ['A1', 'A2', 'B1', 'C1', 'F1'].map((id, at) => [id, `Tue 1 ${chosen[at]}`]),
        ),
        extras: { C1: { coProfessorIds: [chosen[5] === '-' ? null : chosen[5]] } },
      });
      const { taught, vacant, unassigned } = totalsOf(workload);
      expect(taught + vacant + unassigned).toBe(16);
      const outside = violations.filter(({ kind }) => /^(most|least)-hours$/.test(kind));
      expect(
        workload.professors.filter((load) => hoursBeyond(load) !== 0).map(({ name }) => name),
      ).toEqual(outside.map(({ sentence }) => sentence.values.name).sort());
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('from one version to the next', () => {
  const before = scene();
  const after = scene({
    places: { A1: 'Mon 1 Bia', A2: 'Wed 1 Bia', B1: 'Tue 5 Ana' },
    classes: { B: { weeks: [{ from: '2027-03-01', to: '2027-04-09' }] }, E: {} },
    extras: { C1: { coProfessorIds: ['Ana'] } },
  });

  test('the table says who gained, lost and moved what', () => {
    const changes = workloadChanges(before.workload, after.workload, 3);
    expect(wordsOf({ ...after, changes })).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^Ana \| 3 h .* was 5 h \| No longer: PPG1 A$/),
        expect.stringMatching(/^ {2}B .* Mar 01 to Apr 09 .* New time \| Was: First half$/),
        expect.stringMatching(/^ {2}C .* Was with Caio$/),
        expect.stringMatching(/^ {2}A .* Was with Ana$/),
        'Caio | 0 h | was 1 h | No longer: C',
        'To be hired | 3 h | was 5 h | No longer: E',
        '3 professors’ loads have changed since version 3.',
      ]),
    );
    expect(workloadChanges(before.workload, before.workload, 3)).toMatchObject({
      professors: {},
      vacancies: null,
    });
  });

  test('the list of changes notices co-professors, weeks and vacancies', () => {
    const changes = changesBetween(before.view, after.view);
    expect(changes.map(({ sentence }) => say(sentence)).slice(-3)).toEqual([
      'B (Tue 14:00–16:00) meets in other weeks. Before: First half. Now: Mar 01 to Apr 09.',
      'C (Tue 08:00–12:00) goes from Bia and Caio to Bia and Ana.',
      'E (Fri 08:00–10:00) goes from someone to be hired to nobody.',
    ]);
    expect(changes.at(-2).professorIds).toEqual(['Bia', 'Caio', 'Ana']);
  });
});

describe('the summary', () => {
  const linesOf = ({ summary }) =>
    headlinesOf(summary).map(({ topic, figure, detail }) => {
      [figure, detail].forEach(speaker('pt-BR'));
      return `${topic}: ${say(figure)}. ${say(detail)}`;
    });

  test('says what is broken, who got what they wanted, who fared worst, days, gaps and hours', () => {
    expect(linesOf(scene())).toEqual([
      expect.stringMatching(
        /^broken: 2 essential breaches\. Prof\. Ana .* 1 lesson is still to decide\.$/,
      ),
      'choices: 2 of 4. 1 went to someone indifferent, and 1 to someone who would rather not.',
      'worst: Ana. Wanted 1 of 2 classes, and would rather not teach 1.',
      'days: 1.7 on average. The most is 2 days, for 2 professors.',
      'gaps: None. No student set waits between lessons.',
      'hours: 2 outside their limits. 5 h to be hired, in 2 classes.',
    ]);
  });

  test('counts a gap in a set’s worst week, and not between classes whose weeks never meet', () => {
    const gapsWith = (weeks) => {
      const places = { A1: 'Mon 1 Ana', B1: 'Mon 4 Bia' };
      const lessons = { A1: { studentSetIds: ['Red'] }, B1: { studentSetIds: ['Year'] } };
      const classes = { A: { weeks: 'odd' }, B: { weeks } };
      const model = compile(smallTerm({ lessons, ...withFacts(places, { classes }) }));
      return summaryOf(model, toAssignment(model.instance, timetableOf(places)), []).gaps;
    };
    expect(gapsWith('first-half')).toEqual({ hours: 2, sets: 1, worst: { name: 'Red', hours: 2 } });
    expect(gapsWith('even').hours).toBe(0);
  });

  test('gives an unmet wish to its own professor, and not to whoever shares the class', () => {
    const scope = { of: 'professors', ids: ['Caio'] };
    const { wishes } = scene({
      rules: [{ kind: 'max-daily-periods', scope, params: { periods: 2 } }],
    });
    expect([wishes.Caio.unmet.length, wishes.Bia.unmet.length]).toEqual([1, 0]);
  });
});
