import type { Assessment } from '@/domain/assessment';
import { breachTest } from '@/domain/editing';
import { MULTIPLIER_SCALE } from '@/domain/rule';
import type { Aspect } from '../scoring/checks';
import { ESSENTIAL } from '../scoring/compile';
import { lookUp, NONE, type OwnerKind } from '../model/instance';
import type { Opening } from './chains';
import type { DraftScorer } from './draft-scorer';
import type { EssentialBreach } from './essential-watch';

/** Who teaches decides whether a lesson is in the laboratory. */
function aspectsBehind(read: Aspect[]): Aspect[] {
  return read.includes('lab') ? [...read, 'professor'] : read;
}

/** What takes a lesson out of one of an owner's slots. */
const WAYS_OUT: Record<OwnerKind, Aspect[]> = {
  professor: ['start', 'professor'],
  students: ['start'],
  room: ['start', 'room'],
};

/** An edit to a draft that was not feasible to begin with. */
export interface Edited {
  before: Assessment;
  lessons: number[];
}

/** What a repair has to end: all that keeps the draft from being feasible, or only what an edit brought. */
export class Faults {
  private readonly isFault: (
    breach: Pick<EssentialBreach, 'count' | 'sentence'> & { ruleId: string | null },
  ) => boolean;
  private readonly suspects: number[];
  private readonly suspectOwners: number[];
  /** Those that must end up with a time, a professor and a room. */
  private readonly toComplete: number[];

  constructor(
    readonly scorer: DraftScorer,
    private readonly edited?: Edited,
  ) {
    const { instance, assessment, engine } = scorer;
    const isBreach = edited && breachTest(edited.before);
    this.isFault = (breach): boolean =>
      isBreach?.(breach, { essential: engine.settled()[ESSENTIAL] / MULTIPLIER_SCALE }) ?? true;
    const faults = assessment.violations.filter(
      (violation) => violation.tier === 'essential' && this.isFault(violation),
    );
    this.suspects = scorer.withCompanions([
      ...(edited?.lessons ?? []),
      ...faults.flatMap(({ lessonIds }) => lookUp(instance.lessonIndex, lessonIds)),
    ]);
    this.suspectOwners = faults.flatMap(({ professorIds }) =>
      lookUp(instance.professorIndex, professorIds),
    );
    this.toComplete = edited ? scorer.withCompanions(edited.lessons) : this.suspects;
  }

  /** For each fault in the engine's present state, the things of which one must change. */
  *list(changed: number[]): Iterable<Opening[]> {
    const { scorer } = this;
    for (const lesson of this.toComplete)
      for (const aspect of this.undecidedOf(lesson)) yield [{ lesson, aspect }];
    const lessons = scorer.withCompanions([...changed, ...this.suspects]);
    for (const breach of scorer.watch.breachesAround(lessons, this.suspectOwners))
      if (this.isFault(breach)) yield this.openingsBehind(breach);
  }

  areMended(changed: number[]): boolean {
    const { engine } = this.scorer;
    const essential = engine.settled()[ESSENTIAL] / MULTIPLIER_SCALE;
    if (essential > (this.edited?.before.score.essential ?? 0)) return false;
    if (!this.edited) return engine.score().feasible;
    return this.list(changed)[Symbol.iterator]().next().done === true;
  }

  /** Left empty, or given a value that no feasible timetable could have. */
  private undecidedOf(lesson: number): Aspect[] {
    const { engine, freedom, instance } = this.scorer;
    const { start, room, professor } = engine.state;
    const seat = freedom.seatOf[lesson];
    const aspects: Aspect[] = [];
    if (!freedom.starts.allows(lesson, start[lesson])) aspects.push('start');
    if (instance.lessons[lesson].needsRoom && !freedom.rooms.allows(lesson, room[lesson]))
      aspects.push('room');
    const isTaught =
      seat === NONE ||
      (freedom.professors.allows(seat, professor[lesson]) &&
        freedom.seats[seat].every((other) => professor[other] === professor[lesson]));
    return isTaught ? aspects : [...aspects, 'professor'];
  }

  private openingsBehind({ check, lessons }: EssentialBreach): Opening[] {
    const { freedom, instance, watch } = this.scorer;
    const each = (some: number[], aspects: Aspect[]): Opening[] =>
      some.flatMap((lesson) => aspects.map((aspect) => ({ lesson, aspect })));
    if (check.family === 'relation')
      return each(check.lessons, aspectsBehind(check.reads ?? ['start']));
    if (check.family === 'pool')
      return each(
        lessons,
        aspectsBehind(check.lessons === 'in-lab' ? ['start', 'lab'] : ['start']),
      );
    if (!('owner' in check)) return each(lessons, [check.family]);
    const { kind } = instance.owners[check.owner];
    if (check.family !== 'agenda') return each(lessons, WAYS_OUT[kind]);

    // A professor's week or load can also be mended by a class that they do not have yet.
    const takeable =
      kind === 'professor' && check.mendedByMore
        ? freedom.seats.flatMap(([lesson], seat) =>
            freedom.professors.allows(seat, check.owner) ? lesson : [],
          )
        : [];
    const { reads } = check;
    const readsRooms = typeof reads === 'object' && 'lessons' in reads && reads.readsRooms;
    const ofWeek: Aspect[] = readsRooms ? [...WAYS_OUT[kind], 'room'] : WAYS_OUT[kind];
    const aspects: Aspect[] = reads === 'load' ? ['professor'] : ofWeek;
    return [...each(watch.lessonsOf(check.owner), aspects), ...each(takeable, ['professor'])];
  }
}
