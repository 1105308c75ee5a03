// What granting a request adds to the host's term: ordinary things, which its coordinator can edit.
import { createHash } from 'node:crypto';
import { blankClass, blankLesson, blankStudentSet } from '@/domain/blanks';
import { LIMITS } from '@/domain/limits';
import { byId, namesOf } from '@/domain/names';
import type { Class, Lesson, Problem, StudentSet, Subject } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { type Grant, isSubjectOf, type Wish } from '@/domain/requests/request';
import { canHold, slotsWithin } from '@/domain/requests/times';
import { type Rule, ruleSchema } from '@/domain/rule';
import { TeachingHours } from '@/domain/teaching-hours';
import { type Slot, slotKey, slotPositions } from '@/domain/week';
import { splitOf } from '@/domain/written/split';
import { closedSlotsOf } from '@/server/solver/problem/view';
import { preferredSlots } from '@/server/solver/rules/kinds/preferred-slots';
import { newId } from '../setup/edit-setup';

const GUEST_PREFIX = 'guest-';
/** What cutting a name short can leave of an emoji. */
const HALF_A_PAIR = /\p{Cs}/u;

const isGuest = (id: string): boolean => id.startsWith(GUEST_PREFIX);

export interface Order {
  wish: Wish;
  /** The asker's name, and its term. */
  department: string;
  termId: string;
  /** Null for a new class. */
  classId: string | null;
  /** What that class was granted to this request before. */
  earlier: Grant | null;
  /** The rule's note. */
  note: string;
}

interface Taught {
  offering: Class;
  lessons: Lesson[];
}

function idFrom(prefix: string, ...parts: string[]): string {
  return prefix + createHash('sha256').update(parts.join(' ')).digest('hex').slice(0, 16);
}

/** Replaces those of the same id, where they stand, and adds the rest. */
function put<Item extends { id: string }>(items: Item[], changed: Item[]): Item[] {
  return [...byId([...items, ...changed]).values()];
}

export function breaksOf(problem: Problem): Slot[] {
  return closedSlotsOf(problem).flatMap(({ scope, slots }) =>
    scope.of === 'everyone' ? slots : [],
  );
}

/**
 * The host's stand-in for each of the asker's sets, by the asker's id. Requests for the same students
 * share one, so that their classes never clash; a copied term's is known by its name.
 */
function guestsFor({ studentSets }: Problem, order: Order): Map<string, StudentSet> {
  const { wish, department, termId } = order;
  const held = byId(studentSets);
  const unclaimed = new Set(studentSets.filter(({ id }) => isGuest(id)));
  const guests = new Map(
    wish.studentSets.map(({ id: theirs, name: own, size }) => {
      const id = idFrom(GUEST_PREFIX, termId, theirs);
      const name = `${own} (${department})`.slice(0, LIMITS.nameLength).replace(HALF_A_PAIR, '');
      const known = held.get(id) ?? [...unclaimed].find((guest) => guest.name === name);
      if (known) unclaimed.delete(known);
      return [theirs, { ...blankStudentSet(), id, name, programme: department, ...known, size }];
    }),
  );
  return new Map(
    wish.studentSets.flatMap(({ id, subsetIds: leaves }) => {
      const guest = guests.get(id);
      if (!guest) return [];
      // The host may have divided them too, as into laboratory groups.
      const subsetIds = [
        ...leaves.flatMap((leaf) => guests.get(leaf)?.id ?? []),
        ...guest.subsetIds.filter((subset) => !isGuest(subset)),
      ];
      return [[id, { ...guest, subsetIds }] as const];
    }),
  );
}

function subjectFor({ subjects }: Problem, wish: Wish): Subject {
  const known = subjects.find((subject) => isSubjectOf(wish, subject));
  return known ?? { id: newId(), name: wish.subject, code: wish.code, note: '' };
}

function newClass(problem: Problem, order: Order, subject: Subject, guestIds: string[]): Taught {
  const { wish, department: name } = order;
  const { hours, seats } = wish;
  const offering = { ...blankClass(), id: newId(), subjectId: subject.id, name, hours, seats };
  const lessons = splitOf(hours, problem.week).map((duration) => ({
    ...blankLesson(),
    id: newId(),
    classId: offering.id,
    duration,
    studentSetIds: guestIds,
    needsRoom: problem.rooms.length > 0,
  }));
  return { offering, lessons };
}

/** The students join a class that is there, and bring their seats. */
function joinedClass(problem: Problem, order: Order, guestIds: string[]): Taught {
  const { wish, classId, earlier } = order;
  const offering = problem.classes.find(({ id }) => id === classId);
  const lessons = problem.lessons.filter((lesson) => lesson.classId === classId && lesson.active);
  if (!offering || lessons.length === 0) throw badInput('requests.classGone');
  const hours = new TeachingHours(problem.week).ofClass(offering, lessons);
  if (hours !== wish.hours) {
    const name = namesOf(problem).classes.get(offering.id) ?? '';
    throw badInput('requests.otherHours', { name, hours, asked: wish.hours });
  }
  const theirs = new Set([...guestIds, ...(earlier?.guestSetIds ?? [])]);
  const sets = byId(problem.studentSets);
  const sizeOf = (ids: string[]): number =>
    ids.reduce((sum, id) => sum + (sets.get(id)?.size ?? 0), 0);
  const expected =
    offering.seats ?? Math.max(...lessons.map((one) => one.size ?? sizeOf(one.studentSetIds)));
  // In a copied term the class still has last time's guests, and the seats that were theirs.
  const attending = [...new Set(lessons.flatMap(({ studentSetIds }) => studentSetIds))];
  const present = attending.filter((id) => theirs.has(id));
  const isAllTheirs = present.length > 0 && present.length === attending.length;
  const had = earlier?.wish.seats ?? (isAllTheirs ? expected : sizeOf(present));
  return {
    offering: { ...offering, seats: Math.max(0, expected - had) + wish.seats },
    lessons: lessons.map((lesson) => ({
      ...lesson,
      studentSetIds: [...lesson.studentSetIds.filter((id) => !theirs.has(id)), ...guestIds],
    })),
  };
}

function requireRoomFor({ week }: Problem, lessons: Lesson[], slots: Slot[]): void {
  const durations = lessons.map(({ duration }) => duration);
  if (!canHold(week, slots, durations)) throw badInput('requests.doesNotFit');
  const positions = slotPositions(week);
  const open = new Set(slots.map((slot) => positions.get(slotKey(slot))));
  for (const { fixedStart, duration } of lessons) {
    const first = fixedStart ? positions.get(slotKey(fixedStart)) : undefined;
    for (let offset = 0; first !== undefined && offset < duration; offset++)
      if (!open.has(first + offset)) throw badInput('requests.fixedOutside');
  }
}

export function withClass(
  problem: Problem,
  order: Order,
): { problem: Problem; classId: string; grant: Grant } {
  const { wish, earlier, note } = order;
  const guests = guestsFor(problem, order);
  const guestSetIds = wish.studentSetIds.flatMap((id) => guests.get(id)?.id ?? []);
  const subject = order.classId === null ? subjectFor(problem, wish) : undefined;
  const { offering, lessons } = subject
    ? newClass(problem, order, subject, guestSetIds)
    : joinedClass(problem, order, guestSetIds);
  const slots = slotsWithin(problem.week, wish.times, breaksOf(problem));
  requireRoomFor(problem, lessons, slots);
  const rule: Rule = ruleSchema.parse({
    id: idFrom('request-', offering.id, ...guestSetIds.toSorted()),
    kind: preferredSlots.kind,
    scope: { of: 'classes', ids: [offering.id] },
    params: { slots },
    tier: 'essential',
    note,
  });
  const leaves: Grant['leaves'] = [...guests]
    .filter(([, { subsetIds }]) => !subsetIds.some(isGuest))
    .map(([theirs, { id }]) => [id, theirs]);
  const otherRules = problem.rules.filter(({ id }) => id !== earlier?.ruleId);
  return {
    problem: {
      ...problem,
      subjects: subject ? put(problem.subjects, [subject]) : problem.subjects,
      studentSets: put(problem.studentSets, [...guests.values()]),
      classes: put(problem.classes, [offering]),
      lessons: put(problem.lessons, lessons),
      rules: put(otherRules, [rule]),
    },
    classId: offering.id,
    grant: { wish, ruleId: rule.id, guestSetIds, leaves },
  };
}
