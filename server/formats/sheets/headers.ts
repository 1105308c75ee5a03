import { foldName } from '@/domain/names';
import type { Field } from '@/domain/sheet-import';

/** "Name" means a professor, a room or a subject, by what else the table holds. */
export type Header = Field | 'name';

const SPELLINGS: Partial<Record<Header, string>> = {
  name: 'name, nome, full name, nome completo, your name, seu nome, qual o seu nome, qual e o seu nome',
  professor:
    'professor, professors, professora, professor a, professores, prof, docente, docentes, teacher, teachers, lecturer, nome do professor, nome do docente, professor name, fixed professor, professor fixo',
  email:
    'email, e mail, email address, e mail address, endereco de e mail, endereco de email, nome de usuario, username',
  active: 'active, ativo, ativa, ativo a',
  subject:
    'subject, subjects, course, disciplina, disciplinas, materia, componente curricular, nome da disciplina, subject name',
  code: 'code, codigo, subject code, codigo da disciplina',
  class: 'class, section, turma',
  students:
    'students, student set, student sets, alunos, estudantes, grupo, grupos, grupo de alunos, grupos de alunos',
  size: 'size, enrolment, enrollment, tamanho, vagas, numero de alunos, n de alunos',
  lessons: 'lessons, lessons a week, lessons per week, aulas, aulas por semana, aulas semanais',
  lesson: 'lesson, aula',
  duration: 'duration, duracao',
  room: 'room, rooms, classroom, sala, salas, local',
  capacity: 'capacity, seats, capacidade, lugares',
  building: 'building, predio, bloco, edificio',
  lab: 'lab, laboratory, lab need, laboratorio, precisa do laboratorio, precisa de laboratorio',
  level: 'preference, level, preferencia, nivel',
  timestamp: 'timestamp, carimbo de data hora',
  day: 'day, weekday, dia, dia da semana',
  start: 'start, starts, time, inicio, hora, horario',
  sigaa: 'sigaa, sigaa code, codigo sigaa, horario sigaa',
  id: 'id',
};

export const HEADERS = new Map(
  Object.entries(SPELLINGS).flatMap(([header, words]) =>
    words.split(', ').map((word) => [word, header as Header] as const),
  ),
);

/** Folded, and without punctuation: "E-mail:" is "e mail". */
export function foldWords(text: string): string {
  return foldName(text.replace(/[º°]/g, '').normalize('NFKC'))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export function headerOf(text: string): Header | undefined {
  return HEADERS.get(foldWords(text));
}

export function isHeader(text: string): boolean {
  return headerOf(text) !== undefined;
}

/** Google Forms names a grid's columns "Question [Row]". */
export function splitQuestion(header: string): { question: string; item: string } {
  const opening = header.indexOf('[');
  return opening === -1 || !header.endsWith(']')
    ? { question: '', item: header }
    : { question: header.slice(0, opening).trim(), item: header.slice(opening + 1, -1).trim() };
}
