import type { Sentence } from '@/domain/sentence';
import type { Assignment } from '../model/assignment';

/** A timetable and what follows from it: all that a rule may read. */
export interface State extends Assignment {
  /** For owner × day, a bit for each period that is busy in any week. */
  busy: Int32Array;
  /** For owner × day × span, those of them that are free in that span. Empty in a term of one span. */
  idle: Int32Array;
  /** For each lesson, 1 if it is held in the laboratory. */
  inLab: Int32Array;
  /** For each professor, the lessons that they teach, fixed or chosen. */
  load: Int32Array;
  /** For professor × level, the lessons that they were chosen for. */
  loadByLevel: Int32Array;
  /** For each professor, hundredths of an hour a week, averaged over the term. */
  hours: Int32Array;
  /** For each professor, how many different subjects they teach. */
  subjects: Int32Array;
}

/** A state that can also list an owner's lessons: too slow for searching, fine for explaining. */
export interface ExplainedState extends State {
  lessonsOf(owner: number): number[];
}

/** Why a check counts something. Lessons' professors and slots are added for it. */
export interface Finding {
  sentence: Sentence;
  lessons: number[];
  /** The owner at fault, when it is not plain from the lessons. */
  owner?: number;
}

/** Placement: a cost for one lesson at each start, or in each room. Kept as a table. */
export interface LessonPlacementCheck {
  family: 'start' | 'room';
  lesson: number;
  /** Rooms that the lesson may be given even if it needs none. A room's count is also asked for NONE. */
  asksRooms?: number[];
  /** See the relation's. */
  shapesPattern?: boolean;
  count(startOrRoom: number): number;
  explain(startOrRoom: number): Finding;
}

/** Placement: 1 for each of these slots that any lesson of the owner covers. Kept as a table. */
export interface OwnerPlacementCheck {
  family: 'owner-slots';
  owner: number;
  slots: number[];
  explain(lesson: number, start: number): Finding;
}

interface Recounted {
  /** Whether placing one more lesson might lower the count, as for a minimum or a gap. */
  mendedByMore?: boolean;
  count: (state: State) => number;
  explain(state: ExplainedState): Finding;
}

/** What an agenda's count is, said so that the exact model can write it as linear rows. */
export type Shape =
  /** It depends only on the professor's number of lessons, sum of levels, hours or number of subjects. */
  | { is: 'of-load' | 'of-penalty' | 'of-hours' | 'of-subjects' }
  /** 1 if the professor is chosen for any lesson that it rules out. */
  | { is: 'any-ruled-out' }
  /** The busy periods outside the best so many days. */
  | { is: 'beyond-days'; days: number }
  /** 1 if the day is longer than so many periods. */
  | { is: 'beyond-span'; day: number; periods: number };

/** Agenda: a function of one owner's week, recounted when what it reads changes. */
export interface AgendaCheck extends Recounted {
  family: 'agenda';
  owner: number;
  /** One day's busy periods, every day's, the professor's load, or where some lessons are. */
  reads: { day: number } | 'week' | 'load' | { lessons: number[]; readsRooms?: boolean };
  shape?: Shape;
  /** For a count that is the worst of the term's spans: the check on one span, which `shape` describes. */
  ofOneSpan?: AgendaCheck;
  /** Whether giving this lesson to the professor is sure to break the check. */
  rulesOut?(lesson: number): boolean;
  /**
   * How far from holding it is, for a count that is the same however far that is. The search adds
   * it for essential rules; otherwise it would heap every spare class on one overloaded professor.
   */
  distance?: (state: State) => number;
}

export type Aspect = 'start' | 'professor' | 'room' | 'lab';

/** Relation: a function of some lessons' placements, recounted when one of them changes. */
export interface RelationCheck extends Recounted {
  family: 'relation';
  lessons: number[];
  /** Whether it holds only when they start together; the search then moves them as one. */
  tiesStarts?: boolean;
  /** Whether it holds only while they stay as far apart as they are; the search then tries moving them all. */
  isRigid?: boolean;
  /** Whether it is part of a class's meeting pattern; the search then moves the class between patterns. */
  shapesPattern?: boolean;
  /** Their starts, unless it says otherwise. */
  reads?: Aspect[];
  /** For a check on very many lessons: the few that make it count now. */
  inConflict?(state: State): number[];
  asksRooms?: number[];
}

interface Crowding {
  explain(lessons: number[], slot: number): Finding;
}

/** Relation by counters: in each slot, 1 for each of the owner's lessons beyond the first. */
export interface ClashCheck extends Crowding {
  family: 'clash';
  owner: number;
}

/** Relation by counters: in each slot, the n-th of these lessons beyond the capacity counts n. */
export interface PoolCheck extends Crowding {
  family: 'pool';
  /** Named lessons, or whichever are held in the laboratory. */
  lessons: number[] | 'in-lab';
  capacity: number;
}

/** What a rule is made of. The engine, not the rule, keeps each family up to date. */
export type Check =
  LessonPlacementCheck | OwnerPlacementCheck | AgendaCheck | RelationCheck | ClashCheck | PoolCheck;
