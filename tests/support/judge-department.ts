// Judges a timetable from a department's own sheets, with none of the product's readers or rules.
import Papa from 'papaparse';

const PATTERNS = { 2: ['2 4', '3 5', '4 6'], 3: ['2 4 6'] };
const DAY_DIGITS = { mon: 2, tue: 3, wed: 4, thu: 5, fri: 6, sat: 7 };
const SHIFT_LETTERS = {
  Diurno: 'MT',
  Integral: 'MT',
  Manhã: 'M',
  Tarde: 'T',
  Noturno: 'N',
  Noite: 'N',
};
const TERM = { monday: Date.UTC(2026, 2, 2), weeks: 16 };

const rowsOf = (csv) =>
  Papa.parse(csv, { delimiter: ';', header: true, skipEmptyLines: true }).data;
const partsOf = (text) => text.split(' + ').filter(Boolean);
const lettersOf = (text) =>
  text
    ? text
        .split(/ e | \+ /)
        .map((word) => SHIFT_LETTERS[word])
        .join('')
    : 'MTN';
const figure = (text, otherwise) => (text ? Number(text.replace(',', '.')) : otherwise);

function weeksOf(text) {
  const [from, to] = [...text.matchAll(/(\d\d)\/(\d\d)\/(\d{4})/g)].map(
    ([, day, month, year]) => (Date.UTC(year, month - 1, day) - TERM.monday) / (7 * 86_400_000),
  );
  const meets =
    {
      '': () => true,
      '1ª metade': (week) => week < TERM.weeks / 2,
      '2ª metade': (week) => week >= TERM.weeks / 2,
      Ímpares: (week) => week % 2 === 0,
      Pares: (week) => week % 2 === 1,
    }[text] ?? ((week) => from <= week && week <= to);
  return Array.from({ length: TERM.weeks }, (_, week) => week).filter(meets);
}

/** Each row of the classes' sheet, with the lessons that the timetable has for it. */
function classesOf(sheets, { problem, timetable }) {
  const nameIn = (list, id) => problem[list].find((item) => item.id === id)?.name;
  return sheets.turmas.map((row) => {
    const { id } = problem.classes.find(
      ({ subjectId, name }) =>
        nameIn('subjects', subjectId) === row.Disciplina && name === row.Turma,
    );
    const lessons = problem.lessons
      .filter(({ classId, active }) => active && classId === id)
      .map((lesson) => {
        const { start, roomId, professorId } = timetable.placements.find(
          ({ lessonId }) => lessonId === lesson.id,
        );
        const { startsAt } = problem.week.periods.find((period) => period.id === start.period);
        const first = sheets.horarios.findIndex((period) => period.Início === startsAt);
        return {
          day: DAY_DIGITS[start.day],
          periods: sheets.horarios
            .slice(first, first + lesson.duration)
            .map((period) => period.Horário),
          room: nameIn('rooms', roomId),
          professors: [...lesson.fixedProfessorIds, professorId].flatMap(
            (professor) => nameIn('professors', professor) ?? [],
          ),
        };
      });
    const slots = lessons.flatMap(({ day, periods }) => periods.map((period) => day + period));
    const professors = [...new Set(lessons.flatMap((lesson) => lesson.professors))];
    return {
      row,
      name: `${row.Disciplina} ${row.Turma}`,
      lessons,
      slots,
      professors,
      weeks: weeksOf(row.Semanas),
    };
  });
}

/** Lists what is broken, and what is unusual. */
export function judgeDepartment(files, result) {
  const sheets = Object.fromEntries(
    Object.entries(files).map(([name, csv]) => [name.replace('.csv', ''), rowsOf(csv)]),
  );
  const classes = classesOf(sheets, result);
  const faults = [];
  const require = (holds, ...words) => holds || faults.push(words.join(': '));
  const setCalled = (name) => sheets.grupos.find(({ Grupo }) => Grupo === name);
  const lineOf = (name) => (name ? [name, ...lineOf(setCalled(name)['Parte de'])] : []);
  const shareStudents = (some, others) =>
    partsOf(some).some((one) =>
      partsOf(others).some((other) => lineOf(one).includes(other) || lineOf(other).includes(one)),
    );
  const loads = new Map();

  for (const { row, name, lessons, slots, professors, weeks } of classes) {
    const hours = Number(row['CH semanal']);
    const isWithin = (text) => slots.every((slot) => lettersOf(text).includes(slot[1]));
    require(new Set(slots).size === hours && slots.length === hours, name, 'hours');
    require(lessons.every(({ periods }) =>
      periods.every(([shift]) => shift === periods[0][0]),
    ), name, 'across shifts');
    for (const set of partsOf(row.Alunos).flatMap(lineOf))
      require(isWithin(setCalled(set).Turno), name, 'shift');
    const [, days, shift, numbers] = /^(\d+)([MTN])(\d+)$/.exec(row.Horário) ?? [];
    if (days)
      require([...days].every((day) =>
        [...numbers].every((number) => slots.includes(day + shift + number)),
      ), name, 'fixed time');
    else {
      require(lessons.filter(({ periods }) => periods.length !== 2).length ===
        hours % 2, name, 'not in two-hour lessons');
      require(new Set(lessons.map(({ periods }) => periods[0])).size === 1, name, 'times of day');
      require(PATTERNS[lessons.length]?.includes(
        lessons
          .map(({ day }) => day)
          .sort()
          .join(' '),
      ) ?? true, name, 'days');
    }

    const shares = new Map(
      partsOf(row.Docente)
        .filter((part) => part !== 'A contratar')
        .map((part) => /^(.*?)(?: \((\d+)h\))?$/.exec(part).slice(1)),
    );
    require(row.Docente
      ? String([...shares.keys()].sort()) === String(professors.toSorted())
      : professors.length === 1, name, 'professors');
    require(lessons.every(
      (lesson) => lesson.professors.length === professors.length,
    ), name, 'a professor misses a lesson');
    for (const professor of professors) {
      const { Ativo, Turnos } = sheets.professores.find(({ Professor }) => Professor === professor);
      const answer = sheets.preferencias.find(
        ({ Professor, Disciplina }) => Professor === professor && Disciplina === row.Disciplina,
      );
      require(/^sim$/i.test(Ativo) &&
        isWithin(Turnos), name, professor, 'inactive or outside shifts');
      require(row.Docente ||
        answer?.Preferência !== 'Restrição máxima', name, professor, 'restricted');
      loads.set(
        professor,
        (loads.get(professor) ?? 0) +
          (figure(shares.get(professor), hours) * weeks.length) / TERM.weeks,
      );
    }

    const rooms = [...new Set(lessons.map(({ room }) => room))].map((room) =>
      sheets.salas.find(({ Sala }) => Sala === room),
    );
    require(rooms.length === 1, name, 'changes room');
    require(rooms.every((room) => Number(room?.Capacidade) >= Number(row.Vagas)), name, 'seats');
    require(rooms.every(
      (room) => /^sim$/i.test(room?.Laboratório) === /^sim$/i.test(row.Laboratório),
    ), name, 'laboratory');

    for (const other of classes) {
      const meet =
        other.row !== row &&
        other.slots.some((slot) => slots.includes(slot)) &&
        other.weeks.some((week) => weeks.includes(week));
      if (!meet) continue;
      require(!other.professors.some((professor) =>
        professors.includes(professor),
      ), name, other.name, 'professor twice');
      require(!shareStudents(row.Alunos, other.row.Alunos), name, other.name, 'students twice');
      require(other.lessons[0].room !== lessons[0].room, name, other.name, 'room twice');
      require(!shareStudents(
        row['Evitar choque com'],
        other.row.Alunos,
      ), name, other.name, 'not avoided');
    }
  }
  for (const { Professor, Ativo, 'CH mínima': least, 'CH máxima': most } of sheets.professores) {
    const load = loads.get(Professor) ?? 0;
    require(!/^sim$/i.test(Ativo) ||
      (load >= figure(least, 0) && load <= figure(most, Infinity)), Professor, `${load} hours`);
  }
  return faults;
}
