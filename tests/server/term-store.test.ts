import { eq } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { migrateDatabase } from '@/server/db/migrate';
import { departments } from '@/server/db/schema/people';
import { lessons } from '@/server/db/schema/term-contents';
import { terms } from '@/server/db/schema/terms';
import { insertTerm, loadProblem, updateTerm } from '@/server/db/term-store';
import { startDatabase } from '../support/database';
import { randomTerm } from '../support/random-terms';

let database, departmentId;
beforeAll(async () => {
  database = await startDatabase();
  await Promise.all([migrateDatabase(database.pool), migrateDatabase(database.pool)]);
  [{ id: departmentId }] = await database.db
    .insert(departments)
    .values({ name: 'Computing', timeZone: 'UTC' })
    .returning();
});
afterAll(() => database.dispose());

test('a term comes back from its tables as it went in, and as it was then changed', async () => {
  const { db } = database;
  let problem = randomTerm(0);
  const { id } = await insertTerm(db, departmentId, problem);
  for (let seed = 1; seed <= 15; seed++) {
    const [term] = await db.select().from(terms).where(eq(terms.id, id));
    expect(await loadProblem(db, term)).toEqual(problem);
    expect(await updateTerm(db, id, problem, structuredClone(problem))).toBe(false);
    const next = randomTerm(seed, {
      lessonCount: 3 + (seed % 7),
      days: 2 + (seed % 3),
      professorCount: 2 + (seed % 4),
      roomCount: seed % 3,
    });
    expect(await updateTerm(db, id, problem, next)).toBe(true);
    problem = next;
  }
});

test('a change that is rolled back is not remembered for the next one of the same revision', async () => {
  const { db } = database;
  const term = await insertTerm(db, departmentId, randomTerm(1));
  const before = await loadProblem(db, term);
  expect(await loadProblem(db, term)).toBe(before);
  const abandoned = db.transaction(async (tx) => {
    await updateTerm(tx, term.id, before, { ...before, rules: [] });
    tx.rollback();
  });
  await expect(abandoned).rejects.toThrow();
  await updateTerm(db, term.id, before, randomTerm(2));
  const [changed] = await db.select().from(terms).where(eq(terms.id, term.id));
  expect(await loadProblem(db, changed)).toEqual(randomTerm(2));
});

test('backslashes and halves of surrogate pairs in names are stored', async () => {
  const tags = ['\\ud800 "\\', 'half \ud800', 'whole 🙂'].map((name, id) => ({
    id: `odd-${id}`,
    name,
    code: '',
    note: '',
  }));
  const problem = randomTerm(1);
  const term = await insertTerm(database.db, departmentId, {
    ...problem,
    tags: [...problem.tags, ...tags],
  });
  const stored = (await loadProblem(database.db, term)).tags.slice(-3);
  expect(stored.map(({ name }) => name)).toEqual(['\\ud800 "\\', 'half \ufffd', 'whole 🙂']);
});

test("deleting a term takes its rows with it, and no other term's", async () => {
  const { db } = database;
  const [gone, kept] = [
    await insertTerm(db, departmentId, randomTerm(1)),
    await insertTerm(db, departmentId, randomTerm(1)),
  ];
  await db.delete(terms).where(eq(terms.id, gone.id));
  expect(await db.$count(lessons, eq(lessons.termId, gone.id))).toBe(0);
  expect(await loadProblem(db, kept)).toEqual(randomTerm(1));
});
