import { expect, test } from 'vitest';
import { readPeople } from '@/domain/written/people';
import { readShifts } from '@/domain/written/shifts';
import { clockText, readMeetings } from '@/domain/written/times';
import { readWeeksIn } from '@/server/formats/sheets/records/dates';
import { refusal } from '../support/terms';

const DAYS = ['', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const meetingsIn = (text) =>
  readMeetings(text)
    .map(
      ({ day, time: { slots, start, end, name } }) =>
        `${DAYS[day.weekday]} ${slots?.join('') ?? name ?? [start, end].filter(Boolean).map(clockText).join('-')}`,
    )
    .join(', ');

const MON_WED = 'Mon 08:00-10:00, Wed 08:00-10:00';

test.for([
  ['24M12', 'Mon M1M2, Wed M1M2'],
  ['2m12 4t34, 7N1', 'Mon M1M2, Wed T3T4, Sat N1'],
  ['2M12/4T34', 'Mon M1M2, Wed T3T4'],
  ['35T23 (09/03/2026 - 11/07/2026)', 'Tue T2T3, Thu T2T3'],
  ['3M56T1', 'Tue M5M6T1'],
  ['Seg M1-M2; Qua T3', 'Mon M1M2, Wed T3'],
  ['SEG01, QUI12', 'Mon 1, Thu 12'],
  ['Seg/Qua 8-10', MON_WED],
  ['seg e qua, das 8h às 10h', MON_WED],
  ['Segundas e quartas-feiras, de 08:00 a 10:00', MON_WED],
  ['2ª e 4ª 08h00–10h00', MON_WED],
  ['2a e 4a feira 8:00 as 10:00', MON_WED],
  ['Seg-Qua 08.00-10.00', MON_WED],
  ['SEG 08:00 10:00\nQUA 08:00 10:00', MON_WED],
  ['08:00-10:00 (seg), 08:00-10:00 (qua)', MON_WED],
  ['Seg. 8 a 10 h / Qua. 8 a 10 h', MON_WED],
  ['MW 0800-1000', MON_WED],
  ['M W 8am to 10am', MON_WED],
  ['M/W 8:00a-10:00a', MON_WED],
  ['MoWe 8:00AM - 10:00AM', MON_WED],
  ['Mondays & Wednesdays 8–10 a.m.', MON_WED],
  ['TR 2:00-3:15 PM', 'Tue 14:00-15:15, Thu 14:00-15:15'],
  ['TTH 11-12:15pm', 'Tue 11:00-12:15, Thu 11:00-12:15'],
  ['TuTh 12:30 PM - 1:45 PM', 'Tue 12:30-13:45, Thu 12:30-13:45'],
  ['Tues/Thurs 1:30-2:45', 'Tue 13:30-14:45, Thu 13:30-14:45'],
  ['TH 11:30-1:00', 'Thu 11:30-13:00'],
  ['T 6-8:50 PM', 'Tue 18:00-20:50'],
  ['Sa 9-noon', 'Sat 09:00-12:00'],
  ['Sábado 7h30min às 11h', 'Sat 07:30-11:00'],
  ['Qua a Sex 19h', 'Wed 19:00, Thu 19:00, Fri 19:00'],
  ['Seg-Qua-Sex 7:00-7:50', 'Mon 07:00-07:50, Wed 07:00-07:50, Fri 07:00-07:50'],
  ['Ter e Qui 8-10 / 14-16', 'Tue 08:00-10:00, Thu 14:00-16:00'],
  ['Sex 8-12 e 14-18', 'Fri 08:00-12:00, Fri 14:00-18:00'],
  ['Ter 08:00-08:50, 08:50-09:40', 'Tue 08:00-08:50, Tue 08:50-09:40'],
  ['3T23 Terça-feira 14:00 às 15:50', 'Tue 14:00-15:50'],
  ['TBA', ''],
  ['A combinar', ''],
])('%j meets at %j', ([text, meetings]) => {
  expect(meetingsIn(text)).toBe(meetings);
});

test.for([
  ['Seg', 'a day with no time'],
  ['08:00-10:00', 'a time with no day'],
  ['Seg 10:00-08:00', 'is not a day and a time'],
  ['Seg 25:00-26:00', 'is not a day and a time'],
  ['Seg 8:00/10:00', 'not clear which time'],
  ['Seg 8:75', 'is not a day and a time'],
  ['28M12', 'is not a day and a time'],
  ['24X12', 'is not a day and a time'],
  ['Seg e Qxa 8-10', 'is not a day and a time'],
])('%j is refused', ([text, words]) => {
  expect(refusal(() => readMeetings(text))).toContain(words);
});

test.for([
  ['Profa. Dra. Ana Souza', 'Ana Souza'],
  ['Prof.ª Ana', 'Ana'],
  ['Prof(a). Ana', 'Ana'],
  ['Professor Doutor Rui Sá', 'Rui Sá'],
  ['Dr Rui Sá, PhD', 'Rui Sá'],
  ['1234567 - ANA SOUZA (60h)', 'ANA SOUZA 60'],
  ['Ana Souza - 30h', 'Ana Souza 30'],
  ['Professor B', 'Professor B'],
  ['Drauzio Melo', 'Drauzio Melo'],
  ['Okafor, N', 'Okafor, N'],
  ['Silva, Ana Paula', 'Silva, Ana Paula'],
  ['Okafor, N. (P)', 'Okafor, N.'],
  ['Maria Costa e Silva', 'Maria Costa e Silva'],
  ['Olga/Tadeu', 'Olga | Tadeu'],
  ['Olga e Tadeu', 'Olga | Tadeu'],
  ['Olga, Tadeu e Zilda', 'Olga | Tadeu | Zilda'],
  ['Ana Souza, Rui Sá', 'Ana Souza | Rui Sá'],
  ['Ana Souza\nRui Sá', 'Ana Souza | Rui Sá'],
  ['Ana Souza e Rui', 'Ana Souza | Rui'],
  ['Okafor, N;Haddad, R', 'Okafor, N | Haddad, R'],
  ['Okafor, N, Haddad, R', 'Okafor, N | Haddad, R'],
  ['Okafor, N and Haddad, R', 'Okafor, N | Haddad, R'],
  ['ANA COSTA E SILVA (30h) e RUI SÁ (30h)', 'ANA COSTA E SILVA 30 | RUI SÁ 30'],
  ['Ana (2h) + A contratar', 'Ana 2 | hired'],
  ['A DEFINIR DOCENTE (60h)', 'chosen 60'],
  ['Staff', 'chosen'],
  ['TBA', 'chosen'],
  ['???', 'chosen'],
  ['Professor Substituto', 'hired'],
])('%j names %j', ([text, people]) => {
  const read = readPeople(text, (name) => name === 'Rui');
  expect(
    read
      .map(({ who, name, hours = '' }) => `${who === 'named' ? name : who} ${hours}`.trim())
      .join(' | '),
  ).toBe(people);
});

test.for([
  ['Noturno', ['night']],
  ['Integral', ['morning', 'afternoon']],
  ['Tarde e Noite', ['afternoon', 'night']],
  ['Matutino/Vespertino', ['morning', 'afternoon']],
  ['Vespertino-Noturno', ['afternoon', 'night']],
  ['Diurno + Noturno', []],
])('the shifts of %j are %j', ([text, shifts]) => {
  expect(readShifts(text)).toEqual(shifts);
});

const SPRING = [{ from: '2026-03-09', to: '2026-04-30' }];

test.for([
  ['1ª metade', 'first-half'],
  ['2º bimestre', 'second-half'],
  ['Quinzenal (semanas ímpares)', 'odd'],
  ['Semanal', 'all'],
  ['09/03/2026 - 30/04/2026', SPRING],
  ['de 9/3 até 30/4', SPRING],
  ['09.03.26 a 30.04.26', SPRING],
  ['9 de março a 30 de abril', SPRING],
  ['Mar 9, 2026 to Apr 30, 2026', SPRING],
])('the weeks of %j are %j', ([text, weeks]) => {
  expect(readWeeksIn(text, { isMonthFirst: false, year: 2026 })).toEqual(weeks);
});
