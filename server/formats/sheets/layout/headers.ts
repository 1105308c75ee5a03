// What headers say. Values have their say in looks.ts, and evidence.ts weighs the two.
import type { Field } from '@/domain/sheet-import';
import { weekdayHeading } from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';

/** "Name" means a professor, a room or a subject, by what else the table holds. */
export type Header = Field | 'name';

/** Headers that mean their field and little else. Where two fields share one, the kind of table or the values decide. */
const SPELLINGS: Partial<Record<Header, string>> = {
  name: 'name, nome, full name, nome completo, your name, seu nome, qual o seu nome, qual e o seu nome, nombre',
  professor:
    'professor, professors, professora, professor a, professores, prof, docente, docentes, teacher, teachers, lecturer, nome do professor, nome do docente, professor name, fixed professor, professor fixo, instructor, instructors, ministrante',
  email:
    'email, e mail, email address, e mail address, endereco de e mail, endereco de email, nome de usuario, username',
  active: 'active, ativo, ativa, ativo a',
  contract: 'contract, regime, regime de trabalho, contrato, rt',
  leastHours: 'least hours, ch minima',
  mostHours: 'most hours, ch maxima',
  reductions: 'reductions, reduction, reducoes, reducao',
  shifts: 'shift, shifts, turno, turnos',
  subject:
    'subject, subjects, course, disciplina, disciplinas, materia, componente curricular, nome da disciplina, subject name, unidade curricular, course title, course name, asignatura',
  code: 'code, codigo, subject code, codigo da disciplina, course code, cod',
  number: 'course number, catalog number, catalog nbr',
  class: 'class, section, turma',
  outsideId: 'outside id, id externo, identificador externo, crn, id turma, id da turma, class nbr',
  classCount: 'number of classes, n de turmas, n turmas, n disciplinas',
  students:
    'students, student set, student sets, students sets, alunos, estudantes, grupo, grupos, grupo de alunos, grupos de alunos',
  programme: 'programme, program, curso, programa',
  stage: 'stage, periodo do curso',
  parent: 'part of, parte de',
  avoided: 'avoid clashing with, evitar choque com',
  size: 'size, enrolment, enrollment, tamanho, vagas, numero de alunos, n de alunos',
  enrolled: 'enrolled, matriculados',
  hours:
    'weekly hours, hours a week, hours per week, ch semanal, carga horaria semanal, horas semanais',
  termHours: 'hours in the term, ch total, ch semestral, carga horaria total',
  credits: 'credits, creditos',
  share: 'professor s hours, ch do docente',
  lessons: 'lessons, lessons a week, lessons per week, aulas, aulas por semana, aulas semanais',
  lesson: 'lesson, aula',
  duration: 'duration, duracao',
  weeks: 'weeks, semanas',
  firstDate: 'start date, data de inicio',
  lastDate: 'end date, data de termino',
  room: 'room, rooms, classroom, sala, salas, local',
  capacity: 'capacity, seats, capacidade, lugares',
  building: 'building, predio, bloco, edificio',
  campus: 'campus',
  features: 'features, recursos',
  lab: 'lab, laboratory, lab need, laboratorio, precisa do laboratorio, precisa de laboratorio',
  level: 'preference, level, preferencia, nivel',
  timestamp: 'timestamp, carimbo de data hora',
  period: 'period',
  day: 'day, days, weekday, dia, dias, dia da semana',
  start: 'start, starts, time, inicio, hora, horario, start time',
  end: 'end, ends, fim, termino, end time',
  times: 'times, horarios, dias e horarios, days and times, fixed time, horario fixo',
  sigaa: 'sigaa, sigaa code, codigo sigaa, horario sigaa',
  activity: 'activity id',
  otherCodes: 'further codes, other codes, outros codigos',
  toBeHired: 'to be hired, a contratar',
  id: 'id',
};

const HOURS = '(ch|c h|carga|horas?|hours?|hrs|aulas|creditos|load|encargos?)';
const COUNT = '(n|no|num|numero|qtde?|quantidade|total|number|count)( de| of)?';
const SUBJECT =
  '(disciplinas?|disc|componentes?|materias?|uc|ccr|subjects?|subj|courses?|crse|modules?|unidade curricular)';
const PROFESSOR =
  '(prof(essor(a|es|s)?|s)?|docentes?|instructors?|teachers?|lecturers?|faculty|ministrantes?|profesor(es)?)';

/** Words that suggest a field. Such a column is read only if its values agree. */
const HINTS: Partial<Record<Header, string>> = {
  professor: `^(?!.*\\b(id|cod|codigo|siape|matricula|cpf|e ?mail|ch|carga|${COUNT}|dep(to|artamento)?|lotacao)\\b).*\\b${PROFESSOR}\\b|^(responsave(l|is)|staff|servidor|regente)$`,
  email: '\\be ?mail\\b',
  active: '^(situacao|status|em exercicio)$',
  contract: '\\b(regime|contract|jornada)\\b',
  leastHours: `\\b${HOURS}\\b.*\\bmin|\\b(min(im[oa]|imum)?|least)\\b.*\\b${HOURS}\\b|^min(im[oa]|imum)?$`,
  mostHours: `\\b${HOURS}\\b.*\\bmax|\\b(max(im[oa]|imum)?|most|limite)\\b.*\\b${HOURS}\\b|^max(im[oa]|imum)?$`,
  reductions: '\\b(reduc(ao|oes|tions?)|abatimento|release)\\b',
  shifts: '\\b(turnos?|shifts?)\\b|^(periodo|disponibilidade)$',
  subject: `^(?!.*\\b(id|cod|codigo|code|sigla|tipo|type|ch|carga|${COUNT}|pre|requisitos?|equivalentes?|area|level|nivel|units?|credits?|hours|status)\\b).*\\b${SUBJECT}\\b|^(?!section).*\\b(title|titulo|denominacao)\\b|^(descricao|class name|atividade|activity)$`,
  code: `^(?!.*\\b(turma|curso|docente|professor|sala|type|status|term|horario|instructor|building|room|campus|dep(to|artamento)?)\\b).*\\b(cod|codigo|code|sigla)\\b|^(id )?${SUBJECT}( id| number| no| num)?$|^(dept|department|prefix|clave)$`,
  number:
    '^((course|crse|catalog|cat) ?)?(number|num|nbr)$|^(course|crse|catalog|cat) no$|^(course|crse|catalog)$',
  class: `^(?!.*\\b(tipo|type|title|status|situacao|info|vagas|capacidade|ch|horario|local|credit|nivel)\\b).*\\b(turmas?|sec(t|tion|ao|cion)?|classe)\\b|^(t|tur)$`,
  outsideId:
    '^(id|cod|codigo|code) (d[ae] )?(turma|oferta|diario)$|^(class|section|offering) (id|nbr|number)$|\\bcrn\\b|^(diario|nrc)$',
  classCount: `^(${COUNT}|max) (turmas|disciplinas|classes|sections|courses)$|^(turmas|sections)$`,
  students: '\\b(student (groups?|sets?)|cohorts?|publico( alvo)?|groups?)\\b',
  programme:
    '^(nome (do )?)?(cursos?|programas?|degree$|major$|carrera)\\b(?!.*\\b(id|cod|codigo)\\b)',
  stage:
    '^(periodo|per|semestre|sem|fase|serie|ano|termo|etapa|modulo|year|semester)( (ideal|sugerido|recomendado|curricular|da grade|do curso))?$',
  term: '\\b(term|semestre|semester|periodo|ano|year|yearterm|quadrimestre)\\b',
  parent: '\\b(parent|subgrupo de|subset of|pertence a|grupo pai)\\b',
  avoided: '\\b(evitar|avoid|nao (chocar|coincidir)|sem choque)\\b',
  size: `^(?!.*\\b(ocupadas|restantes|disponiveis|avail(able)?|wait(list)?|remaining|open)\\b).*\\b(vagas?|seats|capacidade|capacity|cap|cupos?|limit|max enrl|max enroll(ment)?)\\b|^(${COUNT} )?(alunos|students|estudantes)$`,
  enrolled: '\\b(matriculad[oa]s|matriculas|inscritos|enrolled|enrl|vagas ocupadas)\\b',
  hours: `^(?!.*\\b(teorica|pratica|ead|extensao|t|p|min\\w*|max\\w*|credit|docente|professor)\\b)(.*\\b)?(ch|c h|chs|cht|carga hor(aria)?|carga|horas|hours|hrs|h a)\\b`,
  partHours: '^(ch|c h|carga horaria|horas) (teorica|pratica|extensao|ead|t|p)$',
  credits: '^(n (de )?)?(cr|cred|creditos?|credits?|credit hours|credit hrs|units)$',
  share: `\\b${HOURS}\\b.*\\b(docente|professor|dedicada)\\b`,
  lessons: `^(${COUNT} )?(aulas|encontros|meetings|lessons|sessions)\\b`,
  duration: '^(divisao|split|distribuicao)( das aulas)?$',
  weeks:
    '\\b(semanas?|weeks|periodicidade|frequencia|datas|dates|part of term|quinzena|vigencia|session)\\b|^periodo( de aulas)?$',
  firstDate: '\\b(inicio|inicial|start|begin|from)\\b|^de$',
  lastDate: '\\b(fim|final|termino|end|until)\\b|^(ate|to)$',
  room: `^(?!.*\\b(tipo|type|capacidade|capacity|cap|${COUNT}(?= salas))\\b).*\\b(salas?|rooms?|local|locais|location|ambientes?|espacos?|ensalamento|venue|salon|facility)\\b|^(lab|laboratorio|where|aula)$`,
  capacity:
    '\\b(capacidade|capacity|cap|cadeiras|carteiras|assentos|lugares|seats|seating|lotacao|vagas|alunos|size|tamanho)\\b',
  building: '\\b(predio|bloco|edificio|building|bldg|pavilhao)\\b',
  campus: '\\b(campus|campi|sede)\\b',
  features: '\\b(recursos|equipamentos?|features|equipment|facilities)\\b',
  roomType: '^(tipo|type|categoria|room type)\\b',
  lab: '\\b(lab|laboratorio|laboratory)\\b',
  level: '\\b(preferencia|preference|interesse)\\b',
  rank: '\\b(preferencia|preference|pref|prioridade|priority|ordem|rank(ing)?|opcao|choice|nivel|level|interesse|peso|nota|score|rating|afinidade)\\b',
  choice: '\\b(preferencias?|preferences?|pref|opcao|opcoes|choices?|escolha|prioridade|option)\\b',
  period: '^(horario|periodo|aula|tempo|slot|codigo|code|sigla|nome|name|id)$',
  day: '\\b(dias?|days?|weekday|pattern)\\b',
  start:
    '\\b(inicio|inicial|ini|start|begin|horarios?|hor|horas?|hours?|times?|entrada|from|period|periodo|slot|aula)\\b|^(de|das)$',
  end: '\\b(fim|fin|final|termino|end|saida|until|finish|stop)\\b|^(ate|to|as)$',
  times:
    '\\b(horarios?|hor|times?|schedule|slots|meetings?|meets|aulas?|dias?|days|quando|when|encontros?|teoria|pratica)\\b',
};

const SPELT = new Map<string, Header[]>();
for (const [header, words] of Object.entries(SPELLINGS))
  for (const word of words.split(', '))
    SPELT.set(word, [...(SPELT.get(word) ?? []), header as Header]);

const HINTED = Object.entries(HINTS).map(
  ([header, words]) => [header as Header, new RegExp(words)] as const,
);

/** A header is a few words, though a form's question may be a sentence. */
const LONGEST_HEADER = 120;
const ORDINALS = [
  'primeira|first',
  'segunda|second',
  'terceira|third',
  'quarta|fourth',
  'quinta|fifth',
];

export interface HeaderReading {
  /** Folded, and without its number. */
  words: string;
  /** The 2 of "Dia 2" or "2ª opção". */
  ordinal?: number;
  weekday?: number;
  spelt: Header[];
  hinted: Header[];
}

export function foldHeader(text: string): string {
  return foldWords(text.replace(/^#/, 'n ').replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll}|\d)/gu, ' '));
}

export function readHeader(text: string): HeaderReading {
  const folded = text.length > LONGEST_HEADER ? '' : foldHeader(text);
  const isChoice = /\b(opcao|escolha|preferencia|choice)\b/.test(folded);
  const inWords = isChoice
    ? ORDINALS.findIndex((words) => new RegExp(`\\b(${words})\\b`).test(folded)) + 1
    : 0;
  const figure = /(?:^| )(\d\d?)(?:[ao]|st|nd|rd|th)?(?= |$)/.exec(folded);
  const words = (figure ? folded.replace(figure[0], '').trim() : folded).replace(
    / (s|es|as?)$/,
    (ending) => (SPELT.has(folded) ? ending : ''),
  );
  const weekday =
    isChoice || folded.length > 30 || /\b(aula|dia)\b/.test(folded)
      ? undefined
      : weekdayHeading(text);
  return {
    words,
    ordinal: inWords || (figure ? Number(figure[1]) : undefined),
    weekday,
    // With a number it may as well be a value: "Sala 2".
    spelt: SPELT.get(folded) ?? [],
    hinted: [
      ...(figure || words !== folded ? (SPELT.get(words) ?? []) : []),
      ...HINTED.flatMap(([header, hint]) => (hint.test(words) ? header : [])),
    ],
  };
}

/** How much a cell reads like a header, from 0 to 1. */
export function headerMerit(text: string): number {
  if (text === '' || /\d{3}/.test(text)) return 0;
  const { spelt, hinted, weekday, words, ordinal } = readHeader(text);
  if (spelt.length > 0) return 1;
  if (weekday !== undefined) return /\d[:h]/.test(text) ? 0 : 0.7;
  return hinted.length > 0 && words.split(' ').length <= 5
    ? ordinal === undefined
      ? 0.7
      : 0.4
    : 0;
}

export function spellingsOf(field: Header): string[] {
  return SPELLINGS[field]?.split(', ') ?? [];
}

/** Google Forms names a grid's columns "Question [Row]". */
export function splitQuestion(header: string): { question: string; item: string } {
  const opening = header.indexOf('[');
  return opening === -1 || !header.endsWith(']')
    ? { question: '', item: header }
    : { question: header.slice(0, opening).trim(), item: header.slice(opening + 1, -1).trim() };
}
