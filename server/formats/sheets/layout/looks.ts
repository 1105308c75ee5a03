// What values say: whether a cell looks like what a field holds.
import { isRefusal } from '@/domain/refusal';
import { readPeople } from '@/domain/written/people';
import { readShifts } from '@/domain/written/shifts';
import { type ScannedTimes, scanTimes } from '@/domain/written/times';
import { foldWords, readYesOrNo } from '@/domain/written/words';
import { readDate, readWeeksIn } from '../records/dates';
import { isLabNeed, isLevel, readActive, readFigure, readReductions } from '../records/values';
import type { Header } from './headers';

type Look = (text: string) => boolean;

function readBy(read: (text: string) => unknown): Look {
  return (text) => {
    try {
      return read(text) !== undefined;
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
  };
}

function timesWith(
  test: (has: { days: boolean; time: boolean }, scanned: ScannedTimes) => boolean,
): Look {
  return readBy((text) => {
    const scanned = scanTimes(text);
    const has = (key: string): boolean =>
      scanned.pieces.some((piece) => key in piece || 'meetings' in piece);
    return test({ days: has('days'), time: has('time') }, scanned) || undefined;
  });
}

const CODE = /^(?=.*\d\d)[A-Z\d]+(?:[-. _/]{1,3}[A-Z\d]+){0,5}$/;
const PARTICLE = /^(d[aeo]s?|e|van|von|der|del?|la|y)$/;

/** DCC101, "GEOL 101" or 71001; not "FISICA 1". */
export const isCode: Look = (text) =>
  text.length <= 40 &&
  (CODE.test(text) || /^[A-Za-z]{2,5}-?\d{2,6}[a-z]?$/.test(text)) &&
  !/[A-Z]{6}/.test(text);
/** The GEOL of "GEOL 101". */
export const isPrefix: Look = (text) => /^[A-Z][A-Z&]{1,4}$/.test(text);
/** T01, A or "Turma 2": a label that says nothing of who attends. */
export const isSection: Look = (text) =>
  /^((turma|section|sec|class) )?(\p{L}{0,3}[ -]?\d{0,5}[ -]?\p{L}{0,2}\d?|unica)$/u.test(
    foldWords(text),
  );
export const isWords: Look = (text) => /\p{L}{3}/u.test(text) && !isCode(text);
export const isCount: Look = (text) => /^\d{1,4}([.,]0+|([.,]\d+)?e\+?0?[0-3])?$/i.test(text);
export const isTimes = timesWith(({ days, time }) => days && time);
export const isClock = timesWith(({ days, time }, { rest }) => time && !days && !rest);
export const isDays = timesWith(({ days, time }, { rest }) => days && !time && !rest);
export const isMark: Look = (text) => /^([x✓✔*•1ysmtwrfu]|th|sim|yes|true)$/i.test(text);
const isFigure = readBy(readFigure);
const isShort: Look = (text) => text.length <= 60;
const isName: Look = (text) => isWords(text) && !isTimes(text) && !text.includes('@');
const isTerm: Look = (text) =>
  /(?<!\d)(19|20)\d\d/.test(text) && text.length <= 20 && !readBy(readDate)(text);

export const isPerson: Look = (text) =>
  readPeople(text, () => false).every(
    ({ who, name }) =>
      who !== 'named' ||
      name.split(' ').every((word) => /^\p{Lu}[\p{L}'’.,-]*$/u.test(word) || PARTICLE.test(word)),
  );

export const isStage: Look = (text) =>
  /^((periodo|semestre|fase|serie|ano|modulo|year|semester|p|s) ?)?(0?\d|1[0-2]|[ivx]{1,4}|(primeir|segund|terceir|quart|quint|sext|setim|oitav|non|decim)[oa]|first|second|third|fourth)([ao]|st|nd|rd|th)?( ?(periodo|per|p|semestre|sem|fase|serie|ano|termo|etapa|modulo|year|semester)( [a-z])?)?$/.test(
    foldWords(text),
  );
/** Electives belong to no one semester's students. */
export const isElective: Look = (text) =>
  /^(opt(ativas?)?|op|eletivas?|electives?|optional|livres?)\b/.test(foldWords(text));

export const LOOKS: Partial<Record<Header, Look>> = {
  name: isName,
  professor: (text) => isName(text) || isPerson(text),
  email: (text) => /^\S+@\S+$/.test(text),
  active: readBy(readActive),
  contract: isShort,
  leastHours: isFigure,
  mostHours: isFigure,
  reductions: readBy((text) => readReductions(text, '-')),
  shifts: readBy(readShifts),
  subject: isName,
  code: (text) => isCode(text) || isPrefix(text) || (/^\S{2,12}$/.test(text) && /\d/.test(text)),
  number: (text) => /^[A-Z]?\d{2,5}[A-Z]{0,2}$/.test(text),
  class: isShort,
  outsideId: (text) => /^(?=.*\d{3})\S+$/.test(text),
  classCount: (text) => /^\d\d?$/.test(text),
  students: (text) => !/^\d{2,}$/.test(text),
  programme: (text) => /\p{L}{2}/u.test(text),
  stage: (text) => isStage(text) || isElective(text),
  term: isTerm,
  size: isCount,
  enrolled: isCount,
  capacity: (text) => isCount(text) || /^\d{1,4}( \p{L}+)?$/u.test(text),
  hours: (text) => text.split('+').every((part) => isFigure(part.trim())),
  termHours: isFigure,
  partHours: isFigure,
  credits: isFigure,
  share: isFigure,
  lessons: (text) => /^\d\d?$/.test(text),
  lesson: (text) => /^\d\d?$/.test(text),
  duration: (text) => text.split('+').every((part) => isFigure(part.trim())),
  weeks: readBy((text) => readWeeksIn(text)),
  firstDate: readBy(readDate),
  lastDate: readBy(readDate),
  room: (text) =>
    (!readBy(readYesOrNo)(text) || /^\d$/.test(text)) && !isTimes(text) && !/\d[:h]\d/.test(text),
  roomType: isWords,
  toBeHired: readBy(readYesOrNo),
  lab: (text) => isLabNeed(text) || readBy(readYesOrNo)(text),
  level: isLevel,
  rank: (text) => /^-?\d\d?[ºª°]?$/.test(text),
  choice: (text) => (isName(text) || isCode(text)) && !isLevel(text),
  period: (text) => (isShort(text) && !isClock(text)) || /^([MTN]?\d|\d\d)$/i.test(text),
  day: (text) => isDays(text) || /^[2-7]$/.test(text),
  start: isClock,
  end: isClock,
  times: isTimes,
  sigaa: (text) => /^\d*[MTN]\d/i.test(text),
};
