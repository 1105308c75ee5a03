import { upload } from './client';
import { publish } from './drafts';

const DAYS = ['Monday', 'Tuesday', 'Wednesday'];

function weekOf(...ranges) {
  const periods = ranges.map((range) => {
    const [startsAt, endsAt] = range.split('-');
    return { id: startsAt.replace(':', ''), name: startsAt, startsAt, endsAt };
  });
  return { days: DAYS.map((name) => ({ id: name, name })), periods };
}

const NO_CLASHES = {
  id: 'clashes',
  kind: 'no-clashes',
  tier: 'essential',
  scope: { of: 'everyone' },
};

/** Asks. Its periods last 50 minutes, from 07:30. */
export const COMPUTING = {
  version: 1,
  name: '2031.1',
  startsOn: '2031-03-03',
  endsOn: '2031-06-27',
  week: weekOf('07:30-08:20', '08:20-09:10', '09:20-10:10', '10:10-11:00', '11:10-12:00'),
  subjects: [{ id: 'logic', name: 'Logic' }],
  professors: [{ id: 'ana', name: 'Ana' }],
  studentSets: [
    { id: 'first', name: 'First year', size: 40, subsetIds: ['a', 'b'] },
    { id: 'a', name: 'Group A', size: 20 },
    { id: 'b', name: 'Group B', size: 20 },
    { id: 'second', name: 'Second year', size: 30 },
  ],
  classes: [{ id: 'logic', subjectId: 'logic' }],
  lessons: [{ id: 'logic', classId: 'logic', studentSetIds: ['a'] }],
  rules: [NO_CLASHES],
};

/** Is asked. Its periods last two hours, from 08:00. */
export const MATHEMATICS = {
  version: 1,
  name: '2031/1',
  startsOn: '2031-03-03',
  endsOn: '2031-07-11',
  week: weekOf('08:00-10:00', '10:00-12:00', '14:00-16:00'),
  subjects: [{ id: 'algebra', name: 'Algebra', code: 'MAT200' }],
  professors: [{ id: 'mara', name: 'Mara' }],
  classes: [{ id: 'algebra', subjectId: 'algebra', name: 'T01', seats: 25 }],
  lessons: [{ id: 'algebra', classId: 'algebra' }],
  rules: [NO_CLASHES],
};

const fileOf = (contents) =>
  upload('term.json', JSON.stringify({ format: 'horarium', version: 1, ...contents }));

export const slotsOn = (day, ...periods) => periods.map((period) => ({ day, period }));

export async function importTerm(coordinator, departmentId, problem) {
  const file = fileOf({ problem });
  return (await coordinator.api.terms.import.mutate({ departmentId, file })).termId;
}

/** A draft with each class's one lesson at a start such as "Monday 0800", given to the first professor. */
export async function draftWith(coordinator, termId, starts) {
  const { lessons, professors } = await coordinator.api.setup.get.query({ termId });
  const placements = lessons.map(({ id, classId }) => {
    const [day, period] = starts[classId].split(' ');
    return { lessonId: id, start: { day, period }, professorId: professors[0].id };
  });
  const source = { from: 'file', file: fileOf({ timetable: { placements } }) };
  return { termId, ...(await coordinator.api.drafts.create.mutate({ termId, name: 'A', source })) };
}

export async function publishWith(coordinator, termId, starts) {
  await publish(coordinator, await draftWith(coordinator, termId, starts));
}
