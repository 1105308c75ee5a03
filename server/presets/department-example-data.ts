import type { ClassWeeks } from '@/domain/class-weeks';
import type { Share } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Shift } from '@/domain/week';

// An invented department with a day programme, a night programme and a master's.

/** Each period's SIGAA slot, start and end. */
export const PERIODS = [
  ['M1', '08:00', '09:00'],
  ['M2', '09:00', '10:00'],
  ['M3', '10:00', '11:00'],
  ['M4', '11:00', '12:00'],
  ['T2', '14:00', '15:00'],
  ['T3', '15:00', '16:00'],
  ['T4', '16:00', '17:00'],
  ['T5', '17:00', '18:00'],
  ['N1', '18:30', '19:20'],
  ['N2', '19:20', '20:10'],
  ['N3', '20:30', '21:20'],
  ['N4', '21:20', '22:10'],
];

/** Their names are in the messages, under these codes. */
export const SUBJECT_CODES = [
  'DCC101',
  'DCC102',
  'DCC103',
  'DCC104',
  'DCC201',
  'DCC202',
  'DCC203',
  'DCC204',
  'DCC301',
  'DCC302',
  'DCC303',
  'DCC304',
  'DCC401',
  'DCC402',
  'DCC403',
  'DCC404',
  'DCC405',
  'DCC111',
  'DCC311',
  'DCC312',
  'DCC901',
  'DCC501',
  'DCC502',
  'PPG801',
];

export const ROOMS = [
  { name: '101', block: 'A', capacity: 60, laboratory: false },
  { name: '102', block: 'A', capacity: 60, laboratory: false },
  { name: '103', block: 'A', capacity: 45, laboratory: false },
  { name: '104', block: 'A', capacity: 30, laboratory: false },
  { name: 'Lab 1', block: 'B', capacity: 25, laboratory: true },
  { name: 'Lab 2', block: 'B', capacity: 30, laboratory: true },
];

const DAY: Shift[] = ['morning', 'afternoon'];

interface ExampleSet {
  id: string;
  programme: string;
  shifts: Shift[];
  size: number;
  subsetIds?: string[];
}

export const STUDENT_SETS: ExampleSet[] = [
  { id: 'cc-1', programme: 'computing', shifts: DAY, size: 50, subsetIds: ['cc-1-a', 'cc-1-b'] },
  { id: 'cc-1-a', programme: 'computing', shifts: DAY, size: 25 },
  { id: 'cc-1-b', programme: 'computing', shifts: DAY, size: 25 },
  { id: 'cc-3', programme: 'computing', shifts: DAY, size: 40 },
  { id: 'cc-5', programme: 'computing', shifts: DAY, size: 30 },
  { id: 'cc-7', programme: 'computing', shifts: DAY, size: 25 },
  { id: 'cc-8', programme: 'computing', shifts: ['morning'], size: 20 },
  { id: 'si-1', programme: 'systems', shifts: ['night'], size: 50 },
  { id: 'si-3', programme: 'systems', shifts: ['night'], size: 40 },
  { id: 'si-5', programme: 'systems', shifts: ['night'], size: 30 },
  { id: 'masters', programme: 'masters', shifts: ['afternoon'], size: 15 },
];

interface ExampleProfessor extends Partial<
  Pick<Professor, 'contractId' | 'leastHours' | 'mostHours' | 'shifts' | 'active'>
> {
  id: string;
  name: string;
  /** A digit for each of the subjects, in order: from 0 for the most wanted to 4 for the least. */
  levels: string;
  isHead?: true;
}

/** Their contract is DE unless another is given. */
export const PROFESSORS: ExampleProfessor[] = [
  { id: 'ana', name: 'Ana Souza', levels: '032401244322244223441324' },
  { id: 'bruno', name: 'Bruno Carvalho', levels: '102322404334144224432334' },
  { id: 'carla', name: 'Carla Menezes', levels: '242214240434444411332442' },
  { id: 'daniel', name: 'Daniel Figueiredo', levels: '221224144040332423442344' },
  { id: 'eduarda', name: 'Eduarda Lima', levels: '242321422304320423142422' },
  { id: 'fabio', name: 'Fábio Nogueira', levels: '242022044124443422431443' },
  { id: 'gabriela', name: 'Gabriela Rocha', levels: '212424342424304424242130', shifts: DAY },
  { id: 'henrique', name: 'Henrique Albuquerque', levels: '142320212223032423422244' },
  { id: 'isabel', name: 'Isabel Teixeira', levels: '212314334442304423432014' },
  { id: 'joao', name: 'João Araújo', levels: '032212443334434224241204' },
  { id: 'karina', name: 'Karina Matos', levels: '242224331404440124102344', contractId: '40h' },
  {
    id: 'marta',
    name: 'Marta Vieira',
    levels: '240422432434234014442323',
    mostHours: 8,
    isHead: true,
    shifts: DAY,
  },
  {
    id: 'sergio',
    name: 'Sérgio Paiva',
    levels: '131221420443233420442222',
    contractId: '20h',
    leastHours: 10,
    shifts: ['night'],
  },
  { id: 'olga', name: 'Olga Brandão', levels: '', active: false },
];

export interface ExampleClass {
  code: string;
  name: string;
  set?: string;
  hours: number;
  seats: number;
  /** Its fixed time, as a SIGAA code. */
  time?: string;
  weeks?: ClassWeeks;
  needsLab?: true;
  toBeHired?: true;
  professorId?: string;
  shares?: Share[];
  codes?: string[];
  avoidedSetIds?: string[];
}

export const CLASSES: ExampleClass[] = [
  { code: 'DCC101', name: 'T01', set: 'cc-1', hours: 4, seats: 50 },
  { code: 'DCC101', name: 'T01A', set: 'cc-1-a', hours: 2, seats: 25, needsLab: true },
  { code: 'DCC101', name: 'T01B', set: 'cc-1-b', hours: 2, seats: 25, needsLab: true },
  { code: 'DCC102', name: 'T01', set: 'cc-1', hours: 4, seats: 50 },
  { code: 'DCC103', name: 'T01', set: 'cc-1', hours: 2, seats: 50 },
  { code: 'DCC104', name: 'T01', set: 'cc-1', hours: 4, seats: 50 },
  { code: 'DCC201', name: 'T01', set: 'cc-3', hours: 6, seats: 40 },
  { code: 'DCC202', name: 'T01', set: 'cc-3', hours: 4, seats: 30, needsLab: true },
  { code: 'DCC203', name: 'T01', set: 'cc-3', hours: 4, seats: 40 },
  { code: 'DCC204', name: 'T01', set: 'cc-3', hours: 4, seats: 40 },
  { code: 'DCC301', name: 'T01', set: 'cc-5', hours: 4, seats: 30 },
  { code: 'DCC302', name: 'T01', set: 'cc-5', hours: 4, seats: 30 },
  { code: 'DCC303', name: 'T01', set: 'cc-5', hours: 4, seats: 30 },
  { code: 'DCC304', name: 'T01', set: 'cc-5', hours: 4, seats: 30 },
  { code: 'DCC401', name: 'T01', set: 'cc-7', hours: 6, seats: 25 },
  { code: 'DCC402', name: 'T01', set: 'cc-7', hours: 4, seats: 25 },
  {
    code: 'DCC403',
    name: 'T01',
    set: 'cc-8',
    hours: 4,
    seats: 20,
    shares: [
      { professorId: 'eduarda', hours: 2 },
      { professorId: 'karina', hours: 2 },
    ],
  },
  {
    code: 'DCC404',
    name: 'T01',
    set: 'cc-8',
    hours: 2,
    seats: 20,
    time: '6M12',
    weeks: 'first-half',
  },
  {
    code: 'DCC405',
    name: 'T01',
    set: 'cc-8',
    hours: 2,
    seats: 20,
    time: '6M12',
    weeks: 'second-half',
  },
  { code: 'DCC101', name: 'T02', set: 'si-1', hours: 4, seats: 50 },
  { code: 'DCC102', name: 'T02', set: 'si-1', hours: 4, seats: 50 },
  { code: 'DCC111', name: 'T01', set: 'si-1', hours: 4, seats: 50 },
  { code: 'DCC103', name: 'T02', set: 'si-1', hours: 2, seats: 50 },
  { code: 'DCC201', name: 'T02', set: 'si-3', hours: 4, seats: 40 },
  { code: 'DCC202', name: 'T02', set: 'si-3', hours: 4, seats: 30, needsLab: true },
  { code: 'DCC301', name: 'T02', set: 'si-3', hours: 4, seats: 40 },
  { code: 'DCC303', name: 'T02', set: 'si-5', hours: 4, seats: 30 },
  { code: 'DCC304', name: 'T02', set: 'si-5', hours: 4, seats: 30, toBeHired: true },
  { code: 'DCC311', name: 'T01', set: 'si-5', hours: 2, seats: 30, time: '6N12', weeks: 'odd' },
  { code: 'DCC312', name: 'T01', set: 'si-5', hours: 2, seats: 30, time: '6N12', weeks: 'even' },
  { code: 'DCC901', name: 'T01', hours: 4, seats: 60, time: '24M12' },
  { code: 'DCC901', name: 'T02', hours: 4, seats: 60, time: '35T23' },
  {
    code: 'DCC501',
    name: 'T01',
    set: 'masters',
    hours: 4,
    seats: 30,
    codes: ['PPG802'],
    avoidedSetIds: ['cc-7', 'cc-8'],
  },
  { code: 'DCC502', name: 'T01', hours: 4, seats: 20, avoidedSetIds: ['cc-7', 'cc-8'] },
  {
    code: 'PPG801',
    name: 'T01',
    set: 'masters',
    hours: 4,
    seats: 15,
    time: '4T2345',
    professorId: 'gabriela',
  },
];
