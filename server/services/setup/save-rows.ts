import { z } from 'zod';
import { areSame } from '@/domain/merge';
import { byId, groupBy, namesOf } from '@/domain/names';
import type { Lesson, Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { ClashRefusal } from '@/domain/saving';
import {
  ROW_LISTS,
  ROW_SCHEMAS,
  type RowChange,
  type RowList,
  type Rows,
  rowsIn,
  rowsSchema,
  withChange,
} from '@/domain/setup-rows';
import { idsLost } from '@/domain/term-lists';
import { someOf } from '@/server/solver/rules/wording';
import { prefillAnswers } from '../answers/prefill';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { fieldsIn, withUnsentFields } from '../saving/unsent-fields';
import { editSetup, saveInput, type SetupEdit, type SetupResult } from './edit-setup';

/** A row that is only in `rows` is added with its id; one that is only in the base is deleted. */
export const saveRowsInput = saveInput.extend({
  rows: rowsSchema,
  base: z.object({ rows: rowsSchema }),
});

/** A change is named after the first of these that it touches: a new class may bring its subject. */
const NAMING_ORDER = [
  'classes',
  'professors',
  'studentSets',
  'rooms',
  'subjects',
  'tags',
  'contracts',
] as const;

function eachList(rowsOf: (list: RowList) => object[]): Rows {
  return Object.fromEntries(ROW_LISTS.map((list) => [list, rowsOf(list)]));
}

/**
 * A class's lessons merge one by one, so a lesson that one person adds would miss what another gave
 * to all of them meanwhile. Those two changes clash instead.
 */
function refuseLessonsOutOfStep(base: Lesson[], sent: Lesson[], stored: Lesson[]): void {
  const [before, ...sides] = [base, sent, stored].map((lessons) =>
    groupBy(lessons, ({ classId }) => classId),
  );
  const clashes = [...before].flatMap(([classId, lessons]) => {
    const [was, mine, theirs] = [lessons, ...sides.map((side) => side.get(classId) ?? [])].map(
      (own) => Object.fromEntries(byId(own)),
    );
    const gains = (side: object): boolean =>
      Object.keys(side).some((id) => !Object.hasOwn(was, id));
    const bothChanged = !areSame(was, mine) && !areSame(was, theirs) && !areSame(mine, theirs);
    return bothChanged && (gains(mine) || gains(theirs))
      ? { path: ['rows', 'classes', classId, 'lessons'], mine, theirs }
      : [];
  });
  if (clashes.length > 0) throw new ClashRefusal(clashes);
}

/** What the audit trail and "Recently deleted" say of it. */
function describe(old: Problem, problem: Problem, { before, after }: RowChange): SetupEdit {
  const touched = (list: RowList): string[] => {
    const ids = [...rowsIn(before, list), ...rowsIn(after, list)].map(({ id }) => id);
    const lessons = list === 'classes' ? [before.lessons ?? [], after.lessons ?? []].flat() : [];
    return [...new Set([...ids, ...lessons.map(({ classId }) => classId)])];
  };
  const lostFrom = (list: RowList): string[] => idsLost(rowsIn(before, list), rowsIn(after, list));
  const emptied = NAMING_ORDER.find((list) => lostFrom(list).length > 0);
  const list = emptied ?? NAMING_ORDER.find((other) => touched(other).length > 0) ?? 'classes';
  const ids = emptied ? lostFrom(list) : touched(list);
  const holder = emptied ? old : problem;
  const known =
    list === 'contracts'
      ? new Map(holder.contracts.map(({ id, name }) => [id, name]))
      : namesOf(holder)[list];
  const names = someOf(ids.map((id) => known.get(id) ?? ''));
  const collection = { key: `collections.${list}` };
  if (!emptied) {
    const held = byId(rowsIn(old, list));
    const action = ids.some((id) => held.has(id)) ? 'itemsChanged' : 'itemsAdded';
    return { problem, action, values: { collection, names } };
  }
  const name = { key: 'deleted.name', values: { name: names } };
  return {
    problem,
    action: 'itemDeleted',
    values: { collection, name: names },
    deletes: list === 'contracts' ? undefined : { kind: list, itemId: ids[0], name },
  };
}

/** Adds, changes and deletes rows of any of the set-up's tables, all or none. */
export function saveRows(
  context: Context,
  input: z.infer<typeof saveRowsInput>,
  asSent: z.input<typeof saveRowsInput>,
): Promise<SetupResult> {
  return editSetup(context, input, async (old, access) => {
    const stored = eachList((list) => {
      const ids = byId([...rowsIn(input.base.rows, list), ...rowsIn(input.rows, list)]);
      const sent = rowsIn(input.rows, list);
      const repeated = [...groupBy(sent, ({ id }) => id)].find(([, rows]) => rows.length > 1);
      if (repeated)
        throw badInput('problem.repeatedId', {
          value: repeated[0],
          collection: { key: `collections.${list}` },
        });
      return rowsIn(old, list).flatMap((row) =>
        ids.has(row.id) ? fieldsIn(ROW_SCHEMAS[list], row) : [],
      );
    });
    // A list that is left out is empty; only a row's fields keep their stored values.
    const [base, sent] = [asSent.base.rows, asSent.rows].map((given) =>
      withUnsentFields(
        rowsSchema,
        eachList((list) => given[list] ?? []),
        stored,
        input,
      ),
    );
    refuseLessonsOutOfStep(base.lessons ?? [], sent.lessons ?? [], old.lessons);
    const { rows } = await mergeSave(
      access,
      { ...input, base: { rows: base } },
      { subject: input.termId, sent: { rows: sent }, stored: { rows: stored } },
    );
    const lists = ROW_LISTS.filter((list) => !areSame(stored[list], rows[list]));
    const only = (all: Rows): Rows => Object.fromEntries(lists.map((list) => [list, all[list]]));
    const change = { before: only(stored), after: only(rows) };
    return {
      ...describe(old, withChange(old, change), change),
      concernsProfessors: lists.some((list) => list !== 'rooms' && list !== 'tags'),
      afterwards: async (): Promise<void> => {
        if (lists.includes('professors') && access.term.collection === 'open')
          await prefillAnswers(access);
      },
    };
  });
}
