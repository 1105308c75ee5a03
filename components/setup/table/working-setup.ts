import { ZodError } from 'zod';
import { isInvisible } from '@/domain/fields';
import { areSame } from '@/domain/merge';
import { byId, foldName, groupBy } from '@/domain/names';
import { shapeRefusal } from '@/domain/parse-shape';
import type { Lesson } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { ROW_SCHEMAS, type RowChange, type RowList, type RowOf } from '@/domain/setup-rows';
import { TeachingHours } from '@/domain/teaching-hours';
import type { Listed } from '@/domain/term-lists';
import type { Setup } from '@/server/services/setup/get-setup';

export type NamedList = Exclude<RowList, 'classes' | 'lessons'>;

const foldedNames = new WeakMap<object, string>();

/** Remembered, since a pasted block looks every name up in a list of thousands. */
export function foldedNameOf(row: { name: string }): string {
  const folded = foldedNames.get(row) ?? foldName(row.name);
  foldedNames.set(row, folded);
  return folded;
}

/** A professor's answers are no part of their row. */
function fieldsOf(list: RowList, row: Listed): Listed {
  const fields = Object.entries(row).filter(([field]) => field in ROW_SCHEMAS[list].shape);
  return { ...Object.fromEntries(fields), id: row.id };
}

/** Refuses with the cause alone: it is shown at the cell, which says where. */
function checked<List extends RowList>(list: List, row: RowOf<List>): RowOf<List> {
  const { data, error } = ROW_SCHEMAS[list].safeParse(fieldsOf(list, row));
  if (!error) return { ...row, ...data };

  throw shapeRefusal(new ZodError([{ ...error.issues[0], path: [] }]));
}

/** A set-up to read by id, and to make changes to before they are saved. */
export class WorkingSetup {
  readonly hours: TeachingHours;
  private readonly lists = new Map<RowList, Map<string, Listed>>();
  private readonly lessonsByClass: Map<string, Lesson[]>;
  private readonly touched = new Map<RowList, Map<string, Listed | undefined>>();
  private readonly remembered = new Map<unknown, unknown>();

  constructor(readonly opened: Setup) {
    this.hours = new TeachingHours(opened.week);
    this.lessonsByClass = groupBy(opened.lessons, ({ classId }) => classId);
  }

  get<List extends RowList>(list: List, id: string | null): RowOf<List> | undefined {
    return this.rowsOf(list).get(id ?? '') as RowOf<List> | undefined;
  }

  all<List extends RowList>(list: List): RowOf<List>[] {
    return [...this.rowsOf(list).values()] as RowOf<List>[];
  }

  lessonsOf(classId: string): Lesson[] {
    return this.lessonsByClass.get(classId) ?? [];
  }

  /** Works something out once, until the next change. */
  once<Value>(work: (setup: WorkingSetup) => Value): Value {
    if (!this.remembered.has(work)) this.remembered.set(work, work(this));
    return this.remembered.get(work) as Value;
  }

  /** Adds or replaces a row whose name must be its own. */
  putNamed<List extends NamedList>(list: List, given: RowOf<List>): void {
    if (given.name.trim() === '') throw badInput('table.faults.nameNeeded');
    if (isInvisible(given.name) && given.name !== this.get(list, given.id)?.name)
      throw badInput('shape.invisibleName');
    const row = checked(list, given);
    const isRenamed = this.get(list, row.id)?.name !== row.name;
    const isNamesake = (other: RowOf<List>): boolean =>
      other.id !== row.id && foldedNameOf(other) === foldedNameOf(row);
    if (isRenamed && this.all(list).some(isNamesake))
      throw badInput('problem.repeatedName', {
        value: row.name,
        collection: { key: `collections.${list}` },
      });
    this.set(list, row.id, row);
  }

  /** Adds or replaces a class, with all of its lessons. */
  putClass(offering: RowOf<'classes'>, lessons = this.lessonsOf(offering.id)): void {
    const [row, own] = [
      checked('classes', offering),
      lessons.map((one) => checked('lessons', one)),
    ];
    // All of its lessons go into the change, so that the server can tell if they got out of step.
    for (const { id } of this.lessonsOf(row.id)) this.set('lessons', id, undefined);
    for (const lesson of own) this.set('lessons', lesson.id, lesson);
    this.lessonsByClass.set(row.id, own);
    this.set('classes', row.id, row);
  }

  /** The server clears away what referred to it. */
  remove(list: RowList, id: string): void {
    this.set(list, id, undefined);
  }

  /** Undefined if all is as it was opened. */
  change(): RowChange | undefined {
    const side = (rowOf: (list: RowList, id: string) => Listed | undefined): RowChange['after'] =>
      Object.fromEntries(
        [...this.touched].map(([list, rows]) => [
          list,
          [...rows.keys()].flatMap((id) => {
            const row = rowOf(list, id);
            return row ? fieldsOf(list, row) : [];
          }),
        ]),
      );
    const before = side((list, id) => this.touched.get(list)?.get(id));
    const after = side((list, id) => this.get(list, id));
    return areSame(before, after) ? undefined : { before, after };
  }

  private rowsOf(list: RowList): Map<string, Listed> {
    const rows = this.lists.get(list) ?? byId<Listed>(this.opened[list]);
    this.lists.set(list, rows);
    return rows;
  }

  private set(list: RowList, id: string, row: Listed | undefined): void {
    const rows = this.rowsOf(list);
    const touched = this.touched.get(list) ?? new Map<string, Listed | undefined>();
    if (!touched.has(id)) this.touched.set(list, touched.set(id, rows.get(id)));
    if (row) rows.set(id, row);
    else rows.delete(id);
    this.remembered.clear();
  }
}
