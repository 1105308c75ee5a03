import { type AskedMove, type Asking, isMoveMade } from '@/domain/objection';
import { badInput } from '@/domain/refusal';
import { NONE } from '../model/instance';
import type { DraftScorer } from './draft-scorer';
import { candidatesFor, giveSeat, moveLessons, type Targets } from './hand-moves';
import { placesOf } from './places';

/** Makes on the engine one edit that gives a professor what they ask, and returns the lessons that it changed. */
export type Way = () => number[];

function waysToMove(scorer: DraftScorer, classId: string, moves: AskedMove[]): Way[] {
  const { instance, original } = scorer;
  const lessons = scorer.lessonsOfClassWithId(classId);
  const startsWith = (targets: Targets): number[] =>
    lessons.map((lesson) => targets.get(lesson) ?? original.start[lesson]);
  const isMade = (move: AskedMove, targets: Targets): boolean => {
    const starts = startsWith(targets);
    const held = lessons.map((lesson, position) => ({
      start: starts[position] === NONE ? null : instance.slots[starts[position]],
      duration: instance.duration[lesson],
    }));
    if (!isMoveMade(move, held)) return false;
    // An hour's shift that leaves most of the lesson where it was is not another time.
    const left = move.from && !move.to ? instance.slotNumber(move.from) : NONE;
    const isClear = (start: number, position: number): boolean =>
      start >= left + move.duration || start + held[position].duration <= left;
    return left === NONE || starts.every(isClear);
  };

  const named: Targets = new Map();
  const loose: number[] = [];
  for (const move of moves.filter((one) => !isMade(one, new Map()))) {
    const from = move.from ? instance.slotNumber(move.from) : NONE;
    const lesson =
      lessons.find((one) => original.start[one] === from && !named.has(one)) ??
      scorer.lessonWithId(move.lessonId);
    const to = move.to && instance.slotNumber(move.to);
    if (to === NONE) throw badInput('consultation.refusals.timeGone');
    if (to === null) loose.push(lesson);
    else named.set(lesson, to);
  }
  const alone = (lesson: number): Targets[] =>
    [...instance.slots.keys()].map((start) => new Map([...named, [lesson, start]]));
  const places =
    loose.length === 0
      ? [named]
      : [
          ...(loose.length === 1 && lessons.length > 1 ? alone(loose[0]) : []),
          ...placesOf(scorer, instance.classOf[lessons[0]]),
        ];
  return places
    .filter((targets) => moves.every((move) => isMade(move, targets)))
    .map((targets) => [...targets].filter(([lesson, start]) => original.start[lesson] !== start))
    .map((targets) => () => moveLessons(scorer, new Map(targets)));
}

function seatsOf(scorer: DraftScorer, classId: string): number[][] {
  const { seats, leadOf } = scorer.instance;
  const lessons = scorer.lessonsOfClassWithId(classId);
  return seats.filter(([first]) => lessons.includes(leadOf[first]));
}

function isNamedIn(scorer: DraftScorer, classId: string, professor: number): boolean {
  return scorer
    .lessonsOfClassWithId(classId)
    .some((lesson) => scorer.instance.fixedProfessors[lesson].includes(professor));
}

function placesHeld(scorer: DraftScorer, classId: string, professor: number): number[] {
  return seatsOf(scorer, classId)
    .flat()
    .filter((lesson) => scorer.original.professor[lesson] === professor);
}

const NOTHING_TO_DO: Way[] = [(): number[] => []];

function waysToGiveUp(scorer: DraftScorer, classId: string, professor: number): Way[] {
  if (isNamedIn(scorer, classId, professor)) throw badInput('consultation.refusals.namedInSetup');
  const held = placesHeld(scorer, classId, professor);
  if (held.length === 0) return NOTHING_TO_DO;
  return candidatesFor(scorer, held)
    .filter((other) => other !== professor)
    .map((other) => () => giveSeat(scorer, held, other));
}

function waysToTake(scorer: DraftScorer, classId: string, professor: number): Way[] {
  if (isNamedIn(scorer, classId, professor) || placesHeld(scorer, classId, professor).length > 0)
    return NOTHING_TO_DO;
  const seats = seatsOf(scorer, classId);
  if (seats.length === 0) throw badInput('consultation.refusals.namedInSetup');
  return seats
    .filter((seat) => candidatesFor(scorer, seat).includes(professor))
    .map((seat) => () => giveSeat(scorer, seat, professor));
}

/** Every bare edit that would meet an objection, whatever it breaks. Refuses one that the set-up rules out. */
export function waysToMeet(scorer: DraftScorer, { professorId, ask }: Asking): Way[] {
  if (ask.kind === 'comment') return [];
  if (ask.kind === 'time') {
    const professor = scorer.instance.professorIndex.get(professorId) ?? NONE;
    const isTheirs =
      isNamedIn(scorer, ask.classId, professor) ||
      placesHeld(scorer, ask.classId, professor).length > 0;
    if (!isTheirs) throw badInput('consultation.refusals.noLongerTheirs');
    return waysToMove(scorer, ask.classId, ask.moves);
  }
  const professor = scorer.instance.professorIndex.get(professorId);
  if (professor === undefined) return [];
  const { classId, wantedClassId } = ask;
  const givings = classId ? waysToGiveUp(scorer, classId, professor) : NOTHING_TO_DO;
  const takings = wantedClassId ? waysToTake(scorer, wantedClassId, professor) : NOTHING_TO_DO;
  return givings.flatMap((give) => takings.map((take) => () => [...give(), ...take()]));
}
