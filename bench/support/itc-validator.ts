// Scores a .sol by the competition's definition. It shares no code with the product, which it judges.

function section(instance: string, heading: string): string[][] {
  const body = instance.split(`${heading}:`)[1].split(/^[A-Z_]+[:.]\s*$/m)[0];
  return rowsOf(body);
}

function rowsOf(text: string): string[][] {
  return text.split('\n').flatMap((line) => (line.trim() === '' ? [] : [line.trim().split(/\s+/)]));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const distinct = (values: string[]): number => new Set(values).size;
const repeats = (values: string[]): number => values.length - distinct(values);

export function validateSolution(
  instance: string,
  solution: string,
): { violations: number; cost: number } {
  const courses = section(instance, 'COURSES');
  const capacities = new Map(section(instance, 'ROOMS').map(([room, seats]) => [room, +seats]));
  const closed = new Set(section(instance, 'UNAVAILABILITY_CONSTRAINTS').map(String));
  const [days, periods] = ['Days', 'Periods_per_day'].map((field) =>
    Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(instance)?.[1]),
  );
  const lectures = rowsOf(solution).map(([course, room, day, period]) => ({
    course,
    room,
    day,
    period: Number(period),
    slot: `${day},${period}`,
  }));
  const teachers = new Map(courses.map(([course, teacher]) => [course, teacher]));

  let violations =
    lectures.filter(
      ({ course, room, day, period, slot }) =>
        !teachers.has(course) ||
        !capacities.has(room) ||
        !(Number(day) < days && period < periods) ||
        closed.has(`${course},${slot}`),
    ).length +
    repeats(lectures.map(({ room, slot }) => `${room},${slot}`)) +
    repeats(lectures.map(({ course, slot }) => `${teachers.get(course)},${slot}`));
  let cost = 0;
  for (const [name, , count, leastDays, students] of courses) {
    const own = lectures.filter(({ course }) => course === name);
    violations += Math.abs(Number(count) - own.length);
    cost += sum(own.map(({ room }) => Math.max(0, Number(students) - (capacities.get(room) ?? 0))));
    cost += 5 * Math.max(0, Number(leastDays) - distinct(own.map(({ day }) => day)));
    cost += Math.max(0, distinct(own.map(({ room }) => room)) - 1);
  }
  for (const [, , ...members] of section(instance, 'CURRICULA')) {
    const own = lectures.filter(({ course }) => members.includes(course));
    const slots = own.map(({ slot }) => slot);
    const isolated = own.filter(({ day, period }) =>
      [period - 1, period + 1].every((beside) => !slots.includes(`${day},${beside}`)),
    );
    violations += repeats(slots);
    cost += 2 * isolated.length;
  }
  return { violations, cost };
}
