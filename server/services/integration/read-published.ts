import { and, desc, eq, isNotNull, type SQL, sql } from 'drizzle-orm';
import { type Heading, type TermDocument, termListSchema } from '@/domain/integration';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { Refusal } from '@/domain/refusal';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { Recent } from '@/server/db/recent';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import { loadProblem, type Term } from '@/server/db/term-store';
import { type JsonDocument, jsonDocument } from '@/server/formats/integration/write-document';
import type { Department } from '../departments/department-settings';
import type { FeedParts } from '../files/calendar-feed';
import { sourceOfVersion } from '../files/handout-source';
import { findPublished } from '../versions/open-version';

interface Edition {
  term: Term;
  heading: Heading['term'];
  /** Changes whenever the version's row does, as when someone is erased from it. */
  writtenBy: string;
}

const kept = new Recent<JsonDocument>(
  { entries: 500, weight: 48_000_000 },
  ({ content }) => content.length,
);

/** After an erasure, as `forgetProblems`. */
export function forgetDocuments(): void {
  kept.clear();
}

/** Of each term, the latest among these published versions. It reads none of their contents. */
async function editionsOf(db: Database, { id }: Department, among?: SQL): Promise<Edition[]> {
  const rows = await db
    .selectDistinctOn([terms.id], {
      term: terms,
      number: versions.number,
      publishedAt: versions.publishedAt,
      writtenBy: sql<string>`${versions}.xmin::text`,
    })
    .from(versions)
    .innerJoin(terms, eq(terms.id, versions.termId))
    .where(and(eq(terms.departmentId, id), isLiveTerm, isNotNull(versions.number), among))
    .orderBy(terms.id, desc(versions.number));
  return rows.flatMap(({ term, number, publishedAt, writtenBy }) => {
    if (number === null || publishedAt === null) return [];
    const { id, name, startsOn, endsOn } = term;
    const published = { version: number, publishedAt: publishedAt.toISOString() };
    return { term, writtenBy, heading: { id, name, startsOn, endsOn, ...published } };
  });
}

export async function listPublishedTerms(
  db: Database,
  department: Department,
): Promise<JsonDocument> {
  const published = (await editionsOf(db, department))
    .map(({ heading }) => heading)
    .sort((first, second) => second.publishedAt.localeCompare(first.publishedAt));
  return jsonDocument(termListSchema.parse({ department, terms: published }));
}

/** The university often numbers a class only once it is published, which should not take a new approval. */
function withTodaysOutsideIds(published: Problem, today: Problem): Problem {
  const [offerings, professors] = [byId(today.classes), byId(today.professors)];
  return {
    ...published,
    classes: published.classes.map((offering) => ({
      ...offering,
      outsideId: (offerings.get(offering.id) ?? offering).outsideId,
    })),
    professors: published.professors.map((professor) => ({
      ...professor,
      email: (professors.get(professor.id) ?? professor).email,
    })),
  };
}

/** Written on a thread, and again only when the version, its term or its department has changed. */
export async function readPublished(
  { db, assistant }: FeedParts,
  department: Department,
  { termId, number, document }: { termId: string; number?: number; document: TermDocument },
): Promise<JsonDocument> {
  const isAsked = and(
    eq(terms.id, termId),
    number === undefined ? undefined : eq(versions.number, number),
  );
  const editionIn = async (tx: Database): Promise<Edition> => {
    const edition = (await editionsOf(tx, department, isAsked)).at(0);
    if (!edition) throw new Refusal('not-found', { key: 'integration.notPublished' });
    return edition;
  };
  const { term, heading, writtenBy } = await editionIn(db);
  const stamp = JSON.stringify([department, heading, term.revision, writtenBy]);
  return kept.get(`${term.id} ${number ?? 'latest'} ${document}`, stamp, async () => {
    // Read afresh, so that all its parts are of one moment. What is newer than its stamp does no harm.
    const { source, detail } = await db.transaction(async (tx) => {
      const { term, heading } = await editionIn(tx);
      const version = await findPublished(tx, term.id, heading.version);
      const { problem, timetable } = await sourceOfVersion(tx, term, version, 'en');
      return {
        source: { timetable, problem: withTodaysOutsideIds(problem, await loadProblem(tx, term)) },
        detail: { document, heading: { department, term: heading } },
      };
    }, SNAPSHOT);
    return assistant.ask('writeDocument', source, detail, { party: `systems of ${department.id}` });
  });
}
