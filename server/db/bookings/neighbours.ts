import { eq, sql, type SQL } from 'drizzle-orm';
import { byId } from '@/domain/names';
import type { Footprint } from '@/domain/sharing/footprint';
import { footprintOf } from '@/domain/sharing/take-footprint';
import { type Dated, hasDates } from '@/domain/sharing/term-dates';
import type { Week } from '@/domain/week';
import type { Database } from '../database';
import { Recent } from '../recent';
import { holds } from '../schema/sharing';
import { periods } from '../schema/term-contents';
import { versions } from '../schema/versions';
import type { Term } from '../term-store';

/** A term that takes time. Equal ones have equal footprints, so it serves as a cache's stamp. */
export interface Neighbour extends Dated {
  termId: string;
  departmentId: string;
  by: string;
  versionId: string | null;
  holdStamp: string | null;
  /** Changes with its periods' clock times. */
  clockStamp: string;
}

export interface Claim {
  why: 'published' | 'held';
  footprint: Footprint;
}

const footprints = new Recent<Footprint | null>(
  { entries: 400, weight: 200_000 },
  (footprint) => footprint?.classes.length ?? 0,
);

/** Whether a later term of the same department is published or held. */
function isSucceeded(termId: SQL | string): SQL {
  return sql`exists (select from terms this join terms later
    on later.department_id = this.department_id and later.created_at > this.created_at
    where this.id = ${termId} and later.deleted_at is null
      and (exists (select from versions where term_id = later.id and number is not null)
        or exists (select from holds where term_id = later.id)))`;
}

/**
 * Those of these terms that have published or hold a draft while this one runs. Where either lacks
 * dates, they run together if each is its department's latest, and neither ended before the other was made.
 */
export async function neighboursAmong(
  tx: Database,
  term: Term,
  termIds: string[],
): Promise<Neighbour[]> {
  if (termIds.length === 0) return [];
  const { rows } = await tx.execute<Pick<Neighbour, keyof Neighbour>>(sql`
    select other.id as "termId", other.department_id as "departmentId", departments.name as by,
      other.starts_on::text as "startsOn", other.ends_on::text as "endsOn", other.holidays,
      (select id from versions where term_id = other.id and number is not null
        order by number desc limit 1) as "versionId",
      (select holds.xmin::text from holds join drafts on drafts.id = holds.draft_id
        where holds.term_id = other.id and drafts.deleted_at is null) as "holdStamp",
      (select md5(string_agg(concat(id, starts_at, ends_at), ' ' order by position))
        from periods where term_id = other.id) as "clockStamp"
    from terms other join departments on departments.id = other.department_id
    where other.id = any(${sql.param(termIds)}::uuid[]) and other.deleted_at is null
      and (other.id = ${term.id} or case
        when ${hasDates(term)} and other.starts_on is not null and other.ends_on is not null
        then other.starts_on <= ${term.endsOn} and other.ends_on >= ${term.startsOn}
        else not ${isSucceeded(term.id)} and not ${isSucceeded(sql`other.id`)}
          and coalesce(other.ends_on >= ${term.createdAt}::timestamptz::date, true)
          and coalesce(other.created_at::date <= ${term.endsOn}, true) end)
    order by departments.name, other.id`);
  return rows.filter(({ versionId, holdStamp }) => versionId ?? holdStamp);
}

/** A week that was published before it had clock times takes the term's of today. */
export async function withClocks(tx: Database, termId: string, week: Week): Promise<Week> {
  if (week.periods.every(({ startsAt }) => startsAt)) return week;
  const { id, startsAt, endsAt } = periods;
  const today = byId(
    await tx.select({ id, startsAt, endsAt }).from(periods).where(eq(periods.termId, termId)),
  );
  return {
    ...week,
    periods: week.periods.map((one) => (one.startsAt ? one : { ...one, ...today.get(one.id) })),
  };
}

export async function claimsOf(tx: Database, neighbour: Neighbour): Promise<Claim[]> {
  const { termId, versionId, holdStamp } = neighbour;
  const published =
    versionId &&
    (await footprints.get(`published ${termId}`, versionId, async () => {
      const { problem, timetable } = versions;
      const [version] = await tx
        .select({ problem, timetable })
        .from(versions)
        .where(eq(versions.id, versionId));
      return footprintOf(version.problem, version.timetable);
    }));
  const held =
    holdStamp &&
    (await footprints.get(`held ${termId}`, holdStamp, async () => {
      const rows = await tx.select().from(holds).where(eq(holds.termId, termId));
      return rows.at(0)?.footprint ?? null;
    }));
  const claims: Claim[] = [];
  if (published)
    claims.push({
      why: 'published',
      footprint: { ...published, week: await withClocks(tx, termId, published.week) },
    });
  if (held) claims.push({ why: 'held', footprint: held });
  return claims;
}
