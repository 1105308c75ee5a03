const DAYS = [
  ['24', 'Seg e Qua'],
  ['35', 'Ter e Qui'],
  ['46', 'Qua e Sex'],
  ['6', 'Sex'],
];
const TIMES = [
  ['M12', '07:00 às 08:40'],
  ['M34', '08:55 às 10:35'],
  ['M56', '10:50 às 12:30'],
  ['T12', '13:00 às 14:40'],
  ['T34', '14:55 às 16:35'],
  ['N12', '18:45 às 20:25'],
  ['N34', '20:35 às 22:15'],
];
const SYLLABLES = 'ba ce di fo gu la me ni po ru sa te vi xo zu'.split(' ');

/** A different invented word for each number, none a slip away from another. */
function wordOf(number: number): string {
  const word = number
    .toString(SYLLABLES.length)
    .padStart(3, '0')
    .split('')
    .map((digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)])
    .join('');
  return word[0].toUpperCase() + word.slice(1);
}

/** A whole university's offering: three classes a subject, six a professor, and one in ten co-taught. */
export function offeringRows(count: number, times: 'sigaa' | 'clock'): string[][] {
  const professor = (number: number): string => `Prof. ${wordOf(number)} ${wordOf(number + 7)}`;
  const rows = Array.from({ length: count }, (_, row) => {
    const subject = Math.floor(row / 3);
    const [days, time] = [DAYS[row % DAYS.length], TIMES[row % TIMES.length]];
    const first = professor(Math.floor(row / 6));
    return [
      `DEP${String(subject).padStart(4, '0')}`,
      `Tópicos de ${wordOf(subject)}`,
      `0${(row % 3) + 1}`,
      `Curso ${wordOf(Math.floor(row / 150))}`,
      String((subject % 8) + 1),
      row % 10 === 0
        ? `${first} (30h) e ${professor(Math.floor(row / 6) + 1)} (30h)`
        : `${first} (60h)`,
      times === 'sigaa' ? days[0] + time[0] : `${days[1]}, ${time[1]}`,
      '40',
      `Sala ${Math.floor(row / 14)}`,
    ];
  });
  return [
    ['Código', 'Disciplina', 'Turma', 'Curso', 'Período', 'Docente', 'Horário', 'Vagas', 'Local'],
    ...rows,
  ];
}
