import type { LabNeed } from '@/domain/professor';

/** An invented computing department. Its subjects' names are in the messages, under these ids. */
export const EXAMPLE_SUBJECTS = {
  programming: { periods: [1], area: 'software', lab: 'all', classes: 2 },
  discrete: { periods: [1], area: 'theory', lab: 'no' },
  objects: { periods: [2], area: 'software', lab: 'all' },
  circuits: { periods: [2], area: 'systems', lab: 'one' },
  logic: { periods: [2], area: 'theory', lab: 'no' },
  structures: { periods: [3], area: 'software', lab: 'all' },
  architecture: { periods: [3], area: 'systems', lab: 'no' },
  automata: { periods: [3], area: 'theory', lab: 'no' },
  graphs: { periods: [4], area: 'theory', lab: 'one' },
  databases: { periods: [4], area: 'data', lab: 'all' },
  numerical: { periods: [4], area: 'maths', lab: 'one' },
  algorithms: { periods: [5], area: 'theory', lab: 'no' },
  operating: { periods: [5], area: 'systems', lab: 'one' },
  engineering: { periods: [5], area: 'software', lab: 'no' },
  networks: { periods: [6], area: 'systems', lab: 'one' },
  intelligence: { periods: [6], area: 'data', lab: 'one' },
  optimisation: { periods: [6], area: 'maths', lab: 'no' },
  compilers: { periods: [7], area: 'theory', lab: 'all' },
  distributed: { periods: [7], area: 'systems', lab: 'no' },
  graphics: { periods: [7], area: 'maths', lab: 'all' },
  learning: { periods: [8], area: 'data', lab: 'all' },
  interaction: { periods: [8], area: 'software', lab: 'one' },
  security: { periods: [8, 9], area: 'systems', lab: 'one' },
  mining: { periods: [9], area: 'data', lab: 'one' },
  society: { periods: [9], area: 'software', lab: 'no' },
} satisfies Record<string, ExampleSubject>;

export interface ExampleSubject {
  periods: number[];
  area: string;
  /** What a professor of its area asks for. */
  lab: LabNeed;
  classes?: number;
}

type SubjectId = keyof typeof EXAMPLE_SUBJECTS;

export interface ExampleProfessor {
  name: string;
  /** Other subjects of this area are indifferent to them; those outside it are ruled out. */
  area: string;
  wants: SubjectId[];
  accepts: SubjectId[];
  cannotOn?: string;
  ratherNotAt?: string;
  situation?: 'doctoral-student' | 'administrative-post';
}

export const EXAMPLE_PROFESSORS: ExampleProfessor[] = [
  {
    name: 'Ana Ribeiro',
    area: 'software',
    wants: ['programming', 'objects', 'structures'],
    accepts: ['engineering'],
    cannotOn: 'fri',
  },
  {
    name: 'Bruno Tavares',
    area: 'theory',
    wants: ['graphs', 'algorithms'],
    accepts: ['discrete', 'structures'],
    situation: 'doctoral-student',
  },
  {
    name: 'Carla Menezes',
    area: 'data',
    wants: ['learning', 'intelligence'],
    accepts: ['mining'],
    situation: 'administrative-post',
  },
  {
    name: 'Davi Nogueira',
    area: 'systems',
    wants: ['networks', 'distributed', 'security'],
    accepts: ['operating'],
    ratherNotAt: '8',
  },
  {
    name: 'Elisa Furtado',
    area: 'maths',
    wants: ['optimisation', 'numerical'],
    accepts: ['graphs', 'discrete'],
  },
  {
    name: 'Fábio Queiroz',
    area: 'systems',
    wants: ['architecture', 'operating'],
    accepts: ['circuits', 'compilers'],
    cannotOn: 'mon',
  },
  {
    name: 'Gabriela Paiva',
    area: 'software',
    wants: ['engineering', 'interaction'],
    accepts: ['society', 'objects'],
  },
  {
    name: 'Heitor Sampaio',
    area: 'theory',
    wants: ['automata', 'logic', 'compilers'],
    accepts: ['algorithms'],
    ratherNotAt: '16',
  },
  {
    name: 'Iara Monteiro',
    area: 'data',
    wants: ['databases', 'learning'],
    accepts: ['mining', 'programming'],
    situation: 'doctoral-student',
  },
  {
    name: 'João Valença',
    area: 'maths',
    wants: ['graphics', 'numerical'],
    accepts: ['programming', 'structures'],
    cannotOn: 'wed',
  },
  {
    name: 'Karina Lacerda',
    area: 'systems',
    wants: ['security', 'networks'],
    accepts: ['circuits', 'society'],
    situation: 'doctoral-student',
  },
  {
    name: 'Lucas Peixoto',
    area: 'software',
    wants: ['programming', 'objects'],
    accepts: ['databases', 'interaction'],
    ratherNotAt: '14',
  },
  {
    name: 'Marina Brandão',
    area: 'theory',
    wants: ['discrete', 'logic'],
    accepts: ['automata', 'optimisation'],
    cannotOn: 'tue',
  },
  {
    name: 'Nélson Aguiar',
    area: 'data',
    wants: ['intelligence', 'mining'],
    accepts: ['learning', 'distributed'],
  },
];

/** Slots that other departments' subjects take from a student period. */
export const EXAMPLE_OUTSIDE_SUBJECTS = [
  { subject: 'calculus', period: 1, days: ['mon', 'wed'], at: '14' },
  { subject: 'algebra', period: 2, days: ['tue', 'thu'], at: '14' },
  { subject: 'physics', period: 3, days: ['mon', 'wed'], at: '16' },
  { subject: 'statistics', period: 4, days: ['wed', 'fri'], at: '14' },
  { subject: 'economics', period: 6, days: ['tue', 'thu'], at: '8' },
];
