import type { Scope } from '@/domain/rule';
import type { Instance } from '@/server/solver/model/instance';
import { lessonsIn } from '@/server/solver/rules/scope';
import type { XmlTree } from '../xml/write-xml';
import type { XmlNode } from '../xml/xml-node';
import { idsOf } from './read-activities';
import { childrenNamed, type Reading } from './rule-fields';
import { listed, type Whom } from './rule-subjects';

const NARROWING = ['studentSets', 'subjects', 'tags'] as const;

type Filtered = 'professors' | (typeof NARROWING)[number];
type ElementNames = Partial<Record<Filtered, string>>;

/** An id of each kind, and a duration; what is absent lets every lesson pass. */
type Filter = Partial<Record<Filtered, string>> & { duration?: number };

function scopesOf(filter: Filter): Scope[] {
  return NARROWING.flatMap((of) => (filter[of] === undefined ? [] : { of, ids: [filter[of]] }));
}

function lessonsPassing(instance: Instance, filter: Filter): number[] {
  const passing = scopesOf(filter).map((scope) => new Set(lessonsIn(instance, scope)));
  return [...instance.lessons.keys()].filter(
    (lesson) =>
      passing.every((set) => set.has(lesson)) &&
      instance.duration[lesson] === (filter.duration ?? instance.duration[lesson]),
  );
}

function readFilter(
  rule: XmlNode,
  names: ElementNames,
  { declared, instance }: Reading,
): ReturnType<Whom['read']> {
  const idsFor = (of: Filtered): string[] =>
    idsOf(
      childrenNamed(rule, names[of] ?? '').filter(
        ({ text, exactText }) => text !== '' || declared[of].has(exactText),
      ),
      declared[of],
    );
  const [duration, component] = ['Duration', 'Component_Number'].map((name) =>
    rule.textOf(name) === '' ? undefined : rule.one(name).integer(),
  );
  const filter: Filter = { duration };
  for (const of of NARROWING) filter[of] = idsFor(of).at(0);
  const scopes = scopesOf(filter);
  const narrowed = names.professors ? { taughtBy: idsFor('professors') } : {};
  if (scopes.length <= 1 && duration === undefined && component === undefined)
    return { scope: scopes.at(0) ?? { of: 'classes', ids: 'all' }, ...narrowed };

  // A scope is of one kind, so a filter of several becomes the list of the lessons that pass it.
  const scope = listed(
    lessonsPassing(instance, filter)
      .map((lesson) => instance.lessons[lesson].id)
      .filter((id) => component === undefined || declared.components.get(id) === component),
  );
  return scope && { ...scope, ...narrowed };
}

/** A filter that just these lessons pass: one element, where there would be one for each lesson. */
function filterOfList(instance: Instance, scope: Scope): Filter | undefined {
  const lessons = lessonsIn(instance, scope);
  if (lessons.length < 2) return undefined;
  const [first] = lessons;
  const shared = (values: Int32Array): number | undefined =>
    lessons.every((lesson) => values[lesson] === values[first]) ? values[first] : undefined;
  const common = {
    duration: shared(instance.duration),
    subjects: instance.problem.subjects.at(shared(instance.subjectOf) ?? Infinity)?.id,
  };
  const { tagIds, studentSetIds } = instance.lessons[first];
  const wanted = new Set(lessons);
  return [undefined, ...tagIds]
    .flatMap((tags) =>
      [undefined, ...studentSetIds].map((studentSets) => ({ ...common, tags, studentSets })),
    )
    .find((filter) => {
      const passing = lessonsPassing(instance, filter);
      return passing.length === wanted.size && passing.every((lesson) => wanted.has(lesson));
    });
}

function filterOf(instance: Instance, scope: Scope, names: ElementNames): Filter | undefined {
  const { of, ids } = scope;
  const hasEveryPart = names.professors !== undefined;
  if (ids === 'all') return hasEveryPart && of !== 'tags' && of !== 'studentSets' ? {} : undefined;
  if (ids.length === 1 && of in names) return { [of]: ids[0] };
  return hasEveryPart ? filterOfList(instance, scope) : undefined;
}

/** The activities that match a professor, a student set, a subject and a tag, any of which may be empty. */
export function filter(names: ElementNames, isWritten = true): Whom {
  return {
    read: (rule, reading) => readFilter(rule, names, reading),
    write: ({ scope, params }, { instance }) => {
      const taughtBy = (params.taughtBy ?? []) as string[];
      const found = isWritten && taughtBy.length <= 1 && filterOf(instance, scope, names);
      if (!found) return undefined;
      const ids = { ...found, professors: taughtBy.at(0) };
      const parts = (Object.entries(names) as [Filtered, string][]).map(([of, name]): XmlTree => [
        name,
        instance.names[of].get(ids[of] ?? '') ?? '',
      ]);
      return [found.duration === undefined ? parts : [...parts, ['Duration', found.duration]]];
    },
  };
}
