// One department, the asker, asks another, the host, to teach a class to its students.
import type { WeeklyTime } from '../booking';
import { foldName } from '../names';
import type { StudentSet, Subject } from '../problem';

export const MOST_HOURS_ASKED = 40;

/** While "asked" it is the host's turn, and while "offered" the asker's. */
export const REQUEST_STATES = ['asked', 'offered', 'accepted', 'declined', 'withdrawn'] as const;
export type RequestState = (typeof REQUEST_STATES)[number];

export type Side = 'asker' | 'host';

export const STEP_KINDS = [
  'asked',
  'changed',
  'offered',
  'accepted',
  'agreed',
  'declined',
  'changeDeclined',
  'withdrawn',
  'published',
  'moved',
  'dropped',
] as const;
export type StepKind = (typeof STEP_KINDS)[number];

/** Who may do what to a request, and in which of its states. */
export const ACTIONS = {
  accept: { side: 'host', from: ['asked'] },
  agree: { side: 'asker', from: ['offered'] },
  offer: { side: 'host', from: ['asked', 'offered', 'accepted'] },
  change: { side: 'asker', from: ['asked', 'offered', 'accepted', 'declined'] },
  decline: { side: 'host', from: ['asked', 'offered', 'accepted'] },
  withdraw: { side: 'asker', from: ['asked', 'offered', 'accepted'] },
} as const satisfies Record<string, { side: Side; from: RequestState[] }>;
export type Action = keyof typeof ACTIONS;

export function isOpenTo(action: Action, side: Side, state: RequestState): boolean {
  return ACTIONS[action].side === side && ACTIONS[action].from.some((from) => from === state);
}

export function isTurnOf(side: Side, state: RequestState): boolean {
  return state === (side === 'host' ? 'asked' : 'offered');
}

export type AskingSet = Pick<StudentSet, 'id' | 'name' | 'size' | 'subsetIds'>;

/** What is asked for. It is all that the host learns of the asker's term, beside its name and dates. */
export interface Wish {
  subject: string;
  code: string;
  /** Teaching hours a week. */
  hours: number;
  seats: number;
  /** The sets that attend. */
  studentSetIds: string[];
  /** Those, and the leaves under them, so that the host knows which requests share students. */
  studentSets: AskingSet[];
  /** The lessons must lie within these. */
  times: WeeklyTime[];
}

/** Where the host gives the class: one of its terms, and a class there unless it is to be a new one. */
export interface Venue {
  termId: string;
  classId: string | null;
}

export interface Offer extends Venue {
  times: WeeklyTime[];
}

/** What was agreed. It stays in force while a change to it is under discussion. */
export interface Grant {
  wish: Wish;
  /** The host's rule that keeps the class within the agreed times. */
  ruleId: string;
  /** The host's stand-ins for the sets that attend. */
  guestSetIds: string[];
  /** Each leaf's stand-in, with the asker's id for it. */
  leaves: [guestId: string, askersId: string][];
}

export function studentsOf({ studentSetIds, studentSets }: Wish): string[] {
  return studentSets.filter(({ id }) => studentSetIds.includes(id)).map(({ name }) => name);
}

export function titleOf({ code, subject }: Wish): string {
  return `${code} ${subject}`.trim();
}

/** By code where both have one, since departments spell names differently. */
export function isSubjectOf(wish: Wish, { name, code }: Pick<Subject, 'name' | 'code'>): boolean {
  return code && wish.code
    ? foldName(code) === foldName(wish.code)
    : foldName(name) === foldName(wish.subject);
}

export function requestsPath(departmentId: string): string {
  return `/departments/${departmentId}/requests`;
}
