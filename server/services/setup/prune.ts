import { areSame } from '@/domain/merge';
import { byId, type Names, namesOf } from '@/domain/names';
import type { Class, Lesson, Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { idsLost, itemsOf, listsOf } from '@/domain/term-lists';
import { type Slot, slotKey, slotPositions } from '@/domain/week';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { referencesOf } from '@/server/solver/rules/forms';
import { someOf } from '@/server/solver/rules/wording';
import {
  prunedClass,
  prunedLesson,
  prunedPast,
  prunedProfessor,
  type Survivors,
} from './prune-facts';

/** Whether anything is gone that something else could refer to. Nothing refers to a rule. */
export function losesAnything(before: Problem, after: Problem): boolean {
  const lists = listsOf(before).filter((list) => list !== 'rules');
  return [
    ...lists.map((list) => idsLost(itemsOf(before, list), itemsOf(after, list))),
    idsLost(before.week.days, after.week.days),
    idsLost(before.week.periods, after.week.periods),
  ].some((ids) => ids.length > 0);
}

/** Keeps the very list, or the very things in it, that pruning left as they were. */
function sharing<Item>(items: Item[], pruned: Item[]): Item[] {
  const shared = pruned.map((item, at) => (areSame(item, items[at]) ? items[at] : item));
  return shared.length === items.length && shared.every((item, at) => item === items[at])
    ? items
    : shared;
}

/** After things were deleted from a term, clears away what referred to them and says what that was. */
export class Pruning {
  readonly dependents: Sentence[] = [];
  readonly problem: Problem;
  private readonly old: Names;
  private readonly now: Names;
  private readonly isGoneSlot: (slot: Slot) => boolean;
  private readonly dropsUnknown: boolean;
  private readonly survivors: Survivors;

  /** Ids that were never known stay, for validation to refuse, unless it `dropsUnknown`. */
  constructor(
    private readonly before: Problem,
    after: Problem,
    { dropsUnknown = false } = {},
  ) {
    this.dropsUnknown = dropsUnknown;
    this.old = namesOf(before);
    const [oldSlots, slots] = [slotPositions(before.week), slotPositions(after.week)];
    this.isGoneSlot = (slot): boolean =>
      (dropsUnknown || oldSlots.has(slotKey(slot))) && !slots.has(slotKey(slot));

    const [oldContracts, contracts] = [byId(before.contracts), byId(after.contracts)];
    this.survivors = {
      remaining: (collection, ids): string[] => this.remaining(collection, ids),
      isGoneSlot: this.isGoneSlot,
      isGoneContract: (id): boolean => (dropsUnknown || oldContracts.has(id)) && !contracts.has(id),
    };

    const subjects = new Set(after.subjects.map(({ id }) => id));
    const isOrphan = (subjectId: string): boolean =>
      (dropsUnknown || this.old.subjects.has(subjectId)) && !subjects.has(subjectId);
    const classes = after.classes.filter(({ subjectId }) => !isOrphan(subjectId));
    this.note(
      'classesDeleted',
      after.classes
        .filter(({ subjectId }) => isOrphan(subjectId))
        .map(({ id }) => this.old.classes.get(id) ?? ''),
    );
    const classIds = new Set(classes.map(({ id }) => id));
    const lessons = after.lessons.filter(
      ({ classId }) => classIds.has(classId) || !(dropsUnknown || this.old.classes.has(classId)),
    );
    this.now = namesOf({ ...after, classes, lessons });

    this.problem = {
      ...after,
      ...this.pruneClasses(
        classes.length === after.classes.length ? after.classes : classes,
        lessons.length === after.lessons.length ? after.lessons : lessons,
      ),
      studentSets: sharing(
        after.studentSets,
        after.studentSets.map((set) => ({
          ...set,
          subsetIds: this.remaining('studentSets', set.subsetIds),
        })),
      ),
      professors: this.pruneProfessors(after.professors),
      rules: this.pruneRules(after.rules, dropsUnknown || after.week !== before.week),
    };
    this.noteFreedSubsets();
  }

  private remaining(collection: keyof Names, ids: string[]): string[] {
    return ids.filter(
      (id) => this.now[collection].has(id) || !(this.dropsUnknown || this.old[collection].has(id)),
    );
  }

  private note(key: string, names: string[]): void {
    if (names.length > 0)
      this.dependents.push({
        key: `dependents.${key}`,
        values: { names: someOf([...new Set(names)]) },
      });
  }

  private pruneClasses(classes: Class[], lessons: Lesson[]): Pick<Problem, 'classes' | 'lessons'> {
    const offerings = byId(classes);
    const typed = sharing(
      classes,
      classes.map((offering) => prunedClass(offering, this.survivors)),
    );
    const pruned = sharing(
      lessons,
      lessons.map((lesson) => prunedLesson(lesson, offerings.get(lesson.classId), this.survivors)),
    );
    const changedIds = [
      ...classes.filter((offering, at) => offering !== typed[at]).map(({ id }) => id),
      ...lessons.filter((lesson, at) => lesson !== pruned[at]).map(({ classId }) => classId),
    ];
    this.note(
      'classesChanged',
      changedIds.map((id) => this.now.classes.get(id) ?? ''),
    );
    return {
      classes: sharing(
        typed,
        typed.map((offering) => prunedPast(offering, this.survivors)),
      ),
      lessons: pruned,
    };
  }

  private pruneProfessors(professors: Professor[]): Professor[] {
    const pruned = professors.map((professor) => prunedProfessor(professor, this.survivors));
    this.note(
      'contractLost',
      professors
        .filter(({ contractId }, at) => contractId !== pruned[at].contractId)
        .map(({ name }) => name),
    );
    return sharing(professors, this.pruneAnswers(pruned));
  }

  private pruneAnswers(professors: Professor[]): Professor[] {
    const pruned = professors.map((professor) => ({
      ...professor,
      preferences: professor.preferences.filter(({ subjectId }) =>
        this.now.subjects.has(subjectId),
      ),
      availability: professor.availability.filter((slot) => !this.isGoneSlot(slot)),
    }));
    const [given, kept] = [byId(professors), byId(pruned)];
    // Marks are counted as the edit gave them, since a change of week may join or split them.
    const losesAnswers = ({ id, preferences, availability }: Professor): boolean =>
      preferences.length > (kept.get(id)?.preferences.length ?? 0) ||
      (given.get(id)?.availability ?? availability).length >
        (kept.get(id)?.availability.length ?? 0);
    this.note(
      'answersLost',
      this.before.professors.filter(losesAnswers).map(({ name }) => name),
    );
    return pruned;
  }

  private pruneRules(rules: Rule[], mayLoseSlots: boolean): Rule[] {
    let describe: ((rule: Rule) => Sentence) | undefined;
    const pruned = rules.flatMap((rule): Rule[] => {
      const { of, ids, except } = rule.scope;
      const exceptLeft = of === 'everyone' ? except : except && this.remaining(of, except);
      const scope = exceptLeft ? { ...rule.scope, except: exceptLeft } : rule.scope;
      const left = of === 'everyone' || ids === 'all' ? ids : this.remaining(of, ids);
      const slots = mayLoseSlots ? ((rule.params.slots ?? []) as Slot[]) : [];
      const slotsLeft = slots.filter((slot) => !this.isGoneSlot(slot));
      const references = referencesOf(rule).map((field) => ({
        name: field.name,
        before: field.ids,
        after: this.remaining(field.collection, field.ids),
      }));
      const shrunk = [{ name: 'slots', before: slots, after: slotsLeft }, ...references].filter(
        ({ before, after }) => after.length < before.length,
      );
      if (left.length === ids.length && shrunk.length === 0) return [{ ...rule, scope }];
      const isEmpty = left.length === 0 || shrunk.some(({ after }) => after.length === 0);
      describe ??= ruleDescriber(this.before);
      this.dependents.push({
        key: isEmpty ? 'dependents.ruleDeleted' : 'dependents.ruleNarrowed',
        values: { rule: describe(rule) },
      });
      return isEmpty
        ? []
        : [
            {
              ...rule,
              scope: { ...scope, ids: left },
              params: {
                ...rule.params,
                ...Object.fromEntries(shrunk.map(({ name, after }) => [name, after])),
              },
            },
          ];
    });
    return pruned.length === rules.length ? sharing(rules, pruned) : pruned;
  }

  private noteFreedSubsets(): void {
    const gone = this.before.studentSets.filter(({ id }) => !this.now.studentSets.has(id));
    this.note(
      'subsetsFreed',
      gone.flatMap(({ subsetIds }) =>
        subsetIds.flatMap((id) => this.now.studentSets.get(id) ?? []),
      ),
    );
  }
}
