import type { Rule, Scope } from '@/domain/rule';
import { type Instance, lookUp } from '@/server/solver/model/instance';
import { groupsIn, lessonsIn, neighboursIn, ownersIn, pairsOf } from '@/server/solver/rules/scope';
import type { XmlTree } from '../xml/write-xml';
import type { XmlNode } from '../xml/xml-node';
import { idsOf } from './read-activities';
import { childNamed, type Reading, type Writing } from './rule-fields';

/** How an element says whom it is about. */
export interface Whom {
  /** With the parameters that name more of them. Null if it is about nobody. */
  read(rule: XmlNode, reading: Reading): (Pick<Rule, 'scope'> & Rule['params']) | null;
  /** The children that say so, for each element that the rule takes; undefined if this way cannot say it. */
  write(rule: Rule, writing: Writing): XmlTree[][] | undefined;
}

export function all(of: Scope['of']): Whom {
  return {
    read: () => ({ scope: { of, ids: 'all' } }),
    write: ({ scope }) => (scope.of === of && scope.ids === 'all' ? [[]] : undefined),
  };
}

export function one(of: 'professors' | 'studentSets' | 'rooms', name: string): Whom {
  return {
    read: (rule, { declared }) => ({
      scope: { of, ids: idsOf([childNamed(rule, name)], declared[of]) },
    }),
    write: ({ scope, kind }, { instance }) => {
      if (scope.of !== of) return undefined;
      const ids = scope.ids === 'all' ? [...instance.names[of].keys()] : scope.ids;
      // Several sets are written leaf by leaf, or a leaf that they share would count twice.
      const isByLeaf = of === 'studentSets' && ids.length > 1 && kind !== 'home-rooms';
      const names = isByLeaf
        ? ownersIn(instance, scope).map((owner) => instance.owners[owner].name)
        : ids.map((id) => instance.names[of].get(id) ?? '');
      return names.map((text) => [[name, text]]);
    },
  };
}

export function listed(ids: string[]): Pick<Rule, 'scope'> | null {
  return ids.length === 0 ? null : { scope: { of: 'lessons', ids } };
}

function idOf({ instance, activityIds }: Writing, lesson: number): number {
  return activityIds.get(instance.lessons[lesson].id) ?? 0;
}

/** Undefined if that depends on whom the solver picks. */
function lessonsOf(instance: Instance, { scope, params }: Rule): number[] | undefined {
  const taughtBy = (params.taughtBy ?? []) as string[];
  const lessons = lessonsIn(instance, scope);
  if (taughtBy.length === 0) return lessons;
  if (lessons.some((lesson) => instance.lessons[lesson].needsProfessor)) return undefined;
  return lessons.filter((lesson) =>
    instance.lessons[lesson].fixedProfessorIds.some((id) => taughtBy.includes(id)),
  );
}

function writeList(ids: number[]): XmlTree[] {
  return [['Number_of_Activities', ids.length], ...ids.map((id): XmlTree => ['Activity_Id', id])];
}

/** A list of activities: one for each class, where the rule goes class by class. */
export function activities(isByClass: boolean, fewest = 2): Whom {
  return {
    read: (rule, { declared }) => listed(idsOf(rule.all('Activity_Id'), declared.lessons)),
    write: ({ scope }, writing) => {
      const { instance, activityIds } = writing;
      const groups = isByClass ? groupsIn(instance, scope) : [lessonsIn(instance, scope)];
      const lists =
        scope.of === 'lessons' && scope.ids !== 'all'
          ? [scope.ids.map((id) => activityIds.get(id) ?? 0)]
          : groups.map((group) => group.map((lesson) => idOf(writing, lesson)));
      return lists.filter((ids) => ids.length >= fewest).map(writeList);
    },
  };
}

export const oneActivity: Whom = {
  read: (rule, { declared }) => listed(idsOf([rule.one('Activity_Id')], declared.lessons)),
  write: (rule, writing) =>
    lessonsOf(writing.instance, rule)?.map((lesson) => [['Activity_Id', idOf(writing, lesson)]]),
};

const SETS = ['First_Activities_Ids_Set', 'Second_Activities_Ids_Set'];

/** The activities that come earlier, and those that come later. */
export const twoSets: Whom = {
  read: (rule, { declared }) => {
    const [earlier, laterLessons] = SETS.map((name) =>
      idsOf(rule.one(name).all('Activity_Id'), declared.lessons),
    );
    const scope = listed(earlier);
    return scope && laterLessons.length > 0 ? { ...scope, laterLessons } : null;
  },
  write: ({ scope, params }, writing) => {
    const { instance } = writing;
    const later = lookUp(instance.lessonIndex, params.laterLessons as string[]);
    const earlier = lessonsIn(instance, scope).filter((lesson) => !later.includes(lesson));
    if (earlier.length === 0 || later.length === 0) return [];
    const sets = [earlier, later].map((set, position): XmlTree => [
      SETS[position],
      writeList(set.map((lesson) => idOf(writing, lesson))),
    ]);
    return [sets];
  },
};

const ORDINALS = ['First_Activity_Id', 'Second_Activity_Id', 'Third_Activity_Id'];

/** Two or three activities in order. A longer chain is written pair by pair, where that means the same. */
export function sequence(length: number, split?: typeof neighboursIn | typeof pairsOf): Whom {
  const names = ORDINALS.slice(0, length);
  return {
    read: (rule, { declared, instance }) => {
      const ids = idsOf(
        names.map((name) => rule.one(name)),
        declared.lessons,
      );
      // FET drops the whole rule when one of its activities is inactive.
      return ids.every((id) => instance.lessonIndex.has(id)) ? listed(ids) : null;
    },
    write: ({ scope }, writing) => {
      const groups = groupsIn(writing.instance, scope)
        .filter((group) => group.length > 1)
        .flatMap((group): number[][] => split?.(group) ?? [group]);
      return groups.every((group) => group.length === length)
        ? groups.map((group) =>
            group.map((lesson, position) => [names[position], idOf(writing, lesson)]),
          )
        : undefined;
    },
  };
}
