import { describe, expect, test } from 'vitest';
import { asFound } from '../support/as-found';
import { classLines, imported, started } from '../support/sheets';
import { solveInMoves } from '../support/terms';

describe('next time', () => {
  const sheet =
    'CRN,Course,Section,Instructor,Days,Time\n501,Soils,A,Ana,MW,8-10\n502,Soils,B,Rui,TR,8-10';
  const { problem: into } = started({ sheet }, { given: { professors: 'fixed' } });

  test('a class is known by its outside id, though its name and its professor have changed', () => {
    const { problem, added } = imported(
      { sheet: sheet.replace('501,Soils,A,Ana', '501,Soils,C,Rui') },
      { into },
    );
    expect([added, problem.classes.map(({ id, name }) => [id, name])]).toEqual([
      [],
      [
        [into.classes[0].id, 'C'],
        [into.classes[1].id, 'B'],
      ],
    ]);
    expect(problem.lessons[0].fixedProfessorIds).toEqual([into.professors[1].id]);
  });

  test('times that the week lacks are refused, until the week is made to hold them', () => {
    const night = { sheet: 'Course,Section,Days,Time\nWater,A,Sa,18:30-20:10' };
    expect(imported(night, { into }).objections).toHaveLength(1);
    const result = imported(night, { into, week: 'sheets' });
    expect(classLines(result).at(-1)).toBe('Water A: sat 18:30-20:10');
    expect(result.changed).toEqual(['The week’s days and periods']);
  });
});

test('co-teachers who are only a first draft leave two places for the solver', () => {
  const sheet = 'Disciplina;Docente;Horário\nSolos;Ana (3h) + Rui (1h);24M12';
  const { problem, timetable } = started({ sheet });
  expect(problem.classes[0].shares).toEqual([
    { professorId: null, hours: 3 },
    { professorId: null, hours: 1 },
  ]);
  expect(problem.lessons[0]).toMatchObject({ fixedProfessorIds: [], fixedStart: null });
  expect(timetable.placements[0]).toMatchObject({
    professorId: problem.professors[0].id,
    coProfessorIds: [problem.professors[1].id],
  });
});

test('improving a first draft moves a class that clashes, and keeps its professor', () => {
  const { problem, timetable } = started(asFound('04 04b'), { given: { professors: 'draft' } });
  const better = solveInMoves(problem, 20_000, { from: timetable });
  const professorsIn = ({ placements }) => placements.map(({ professorId }) => professorId);
  expect([better.score.feasible, professorsIn(better.timetable)]).toEqual([
    true,
    professorsIn(timetable),
  ]);
});
