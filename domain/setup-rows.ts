import { z } from 'zod';
import {
  classSchema,
  lessonSchema,
  type Problem,
  roomSchema,
  studentSetSchema,
  subjectSchema,
  tagSchema,
} from './problem';
import { contractSchema, professorSchema } from './professor';
import { idsLost, type Listed } from './term-lists';

/** A row of each of the set-up's tables. Professors' answers are saved by their own form. */
export const ROW_SCHEMAS = {
  subjects: subjectSchema,
  professors: professorSchema.omit({ preferences: true, availability: true }),
  studentSets: studentSetSchema,
  rooms: roomSchema,
  tags: tagSchema,
  contracts: contractSchema,
  classes: classSchema,
  lessons: lessonSchema,
};

export type RowList = keyof typeof ROW_SCHEMAS;
export const ROW_LISTS = Object.keys(ROW_SCHEMAS) as RowList[];
export type RowOf<List extends RowList> = Problem[List][number];

export const rowsSchema = z.strictObject({
  subjects: z.array(ROW_SCHEMAS.subjects).optional(),
  professors: z.array(ROW_SCHEMAS.professors).optional(),
  studentSets: z.array(ROW_SCHEMAS.studentSets).optional(),
  rooms: z.array(ROW_SCHEMAS.rooms).optional(),
  tags: z.array(ROW_SCHEMAS.tags).optional(),
  contracts: z.array(ROW_SCHEMAS.contracts).optional(),
  classes: z.array(ROW_SCHEMAS.classes).optional(),
  lessons: z.array(ROW_SCHEMAS.lessons).optional(),
});

/** Some rows of some tables. */
export type Rows = z.infer<typeof rowsSchema>;

/** The rows that a change touches. One that is only `after` is added; one that is only `before` is deleted. */
export interface RowChange {
  before: Rows;
  after: Rows;
}

export function rowsIn(rows: Rows, list: RowList): Listed[] {
  return rows[list] ?? [];
}

/** Makes the change to whole lists, in which rows keep their places and the fields that it lacks. */
export function withChange<Lists extends Pick<Problem, RowList>>(
  lists: Lists,
  { before, after }: RowChange,
): Lists {
  const changed = ROW_LISTS.filter((list) => list in before || list in after).map((list) => {
    const lost = new Set(idsLost(rowsIn(before, list), rowsIn(after, list)));
    const waiting = new Map(rowsIn(after, list).map((row) => [row.id, row]));
    const kept = rowsIn(lists, list).flatMap((row) => {
      const saved = waiting.get(row.id);
      waiting.delete(row.id);
      return lost.has(row.id) ? [] : saved ? { ...row, ...saved } : row;
    });
    return [list, [...kept, ...waiting.values()]] as const;
  });
  return { ...lists, ...Object.fromEntries(changed) };
}
