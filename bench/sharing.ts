import { randomUUID } from 'node:crypto';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { slotKey, slotPositions } from '@/domain/week';
import { speaker } from '@/messages';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { departmentExample } from '@/server/presets/department-example';
import { compile } from '@/server/solver/scoring/compile';
import { Search } from '@/server/solver/search/search';
import { type Caller, founderAt } from './support/caller';
import { against, percentile, rounded, timed } from './support/figures';
import { withServer } from './support/server';

const DEPARTMENTS = 20;
const ROOMS = 30;
/** Of each department's classes, those held in shared rooms. */
const CLASSES_SHARING = 14;
const ROUNDS = 100;
const WARM_UP_ROUNDS = 20;
const MOVES = 300_000;
/** Nobody notices less than a frame of the screen. */
const FRAME_MS = 16;

type Api = Caller['api'];

interface Draft {
  termId: string;
  draftId: string;
}

const SHARED_IDS = Array.from({ length: ROOMS }, (_, room) => `shared-${room + 1}`);

/** The example department, with the shared rooms beside its own. */
function departmentTerm(): { problem: Problem; timetable: Timetable } {
  const own = departmentExample(speaker('en'));
  const { timetable } = new Search(compile(own), { from: EMPTY_TIMETABLE, seed: 1 }).runFor(MOVES);
  const features = [...new Set(own.rooms.flatMap((room) => room.features))];
  const shared = SHARED_IDS.map((id) => ({
    id,
    name: id,
    note: '',
    building: '',
    capacity: 100,
    laboratory: true,
    features,
  }));
  const dates = { startsOn: '2100-03-01', endsOn: '2100-07-02' };
  return { problem: { ...own, ...dates, rooms: [...own.rooms, ...shared] }, timetable };
}

/** Moves some classes into shared rooms that are free at their times, and marks those as `taken`. */
function inSharedRooms(
  problem: Problem,
  { placements }: Timetable,
  turn: number,
  taken: Set<string>,
): Timetable {
  const positions = slotPositions(problem.week);
  const starts = new Map(placements.map(({ lessonId, start }) => [lessonId, start]));
  const roomOf = new Map<string, string>();
  const classes = groupBy(problem.lessons, ({ classId }) => classId);
  const movable = problem.classes.filter(({ fixedRoomId }) => fixedRoomId === null);
  for (let step = 0; step < CLASSES_SHARING; step++) {
    const lessons = classes.get(movable[(turn * CLASSES_SHARING + step) % movable.length].id) ?? [];
    const slots = lessons.flatMap(({ id, duration }) => {
      const start = starts.get(id);
      const first = start ? (positions.get(slotKey(start)) ?? 0) : 0;
      return Array.from({ length: duration }, (_, period) => first + period);
    });
    const room = SHARED_IDS.map((_, at) => SHARED_IDS[(turn + 2 * step + at) % ROOMS]).find((id) =>
      slots.every((slot) => !taken.has(`${id} ${slot}`)),
    );
    if (!room) continue;
    for (const slot of slots) taken.add(`${room} ${slot}`);
    for (const { id } of lessons) roomOf.set(id, room);
  }
  return {
    placements: placements.map((one) => ({
      ...one,
      roomId: roomOf.get(one.lessonId) ?? one.roomId,
    })),
  };
}

async function importDraft(
  api: Api,
  departmentId: string,
  problem: Problem,
  timetable: Timetable,
): Promise<Draft> {
  const base64 = Buffer.from(writeHorariumJson(problem, timetable)).toString('base64');
  const term = await api.terms.import.mutate({ departmentId, file: { name: 'term.json', base64 } });
  if (!('termId' in term)) throw new Error('The example was not imported');
  const [{ id }] = await api.drafts.list.query(term);
  return { ...term, draftId: id };
}

/** Returns how long the publishing itself took. */
async function publish(api: Api, draft: Draft): Promise<number> {
  const { revision } = await api.drafts.get.query(draft);
  const version = {
    ...draft,
    ...(await api.versions.submit.mutate({ ...draft, revision, note: 'Bench' })),
  };
  await api.versions.review.mutate({ ...version, decision: 'approved' });
  return timed(() => api.versions.publish.mutate(version));
}

/** An installation of so many departments, each published. The first lends its shared rooms to the rest. */
async function install(link: string, count: number): Promise<{ caller: Caller; drafts: Draft[] }> {
  const { founder, departmentId: lender } = await founderAt(link);
  const { api } = founder;
  const { problem, timetable } = departmentTerm();
  const borrowers: string[] = [];
  for (let number = 2; number <= count; number++)
    borrowers.push(
      (await api.departments.create.mutate({ name: `Department ${number}`, timeZone: 'UTC' }))
        .departmentId,
    );
  const taken = new Set<string>();
  const drafts: Draft[] = [];
  for (const [turn, departmentId] of [lender, ...borrowers].entries()) {
    const draft = await importDraft(
      api,
      departmentId,
      problem,
      inSharedRooms(problem, timetable, turn, taken),
    );
    const { termId } = draft;
    if (turn > 0) {
      const offered = (await api.sharing.get.query({ termId })).rooms;
      const rooms = offered.map(({ id, name }) => ({ sharedRoomId: id, roomId: name }));
      await api.sharing.borrow.mutate({ termId, rooms });
    } else if (count > 1)
      await api.sharing.lend.mutate({ termId, roomIds: SHARED_IDS, departmentIds: borrowers });
    await publish(api, draft);
    drafts.push(draft);
  }
  console.log(`${count} published, with ${taken.size} periods in the ${ROOMS} rooms`);
  return { caller: founder, drafts };
}

/** What coordinators do all day, each as the time that it took. */
const ACTS: Record<string, (api: Api, draft: Draft, round: number) => Promise<number>> = {
  'open the term’s home': (api, { termId }) =>
    timed(() =>
      Promise.all([
        api.terms.get.query({ termId }),
        api.terms.progress.query({ termId }),
        api.terms.misfit.query({ termId }),
        api.diagnosis.reasons.query({ termId }),
        api.sharing.standing.query({ termId }),
        api.sharing.clashes.query({ termId }),
      ]),
    ),
  'open the set-up': (api, { termId }) => timed(() => api.setup.get.query({ termId })),
  'list the drafts': (api, { termId }) => timed(() => api.drafts.list.query({ termId })),
  'open a draft': (api, draft) => timed(() => api.drafts.get.query(draft)),
  'open the published timetable': (api, { termId }) =>
    timed(() => api.versions.published.query({ termId })),
  'save an edit of a draft': async (api, draft) => {
    const { revision: baseRevision, timetable } = await api.drafts.get.query(draft);
    const [first] = timetable.placements;
    const placements = [
      { ...first, pinned: first.pinned.length > 0 ? [] : (['start'] as ['start']) },
    ];
    return timed(() =>
      api.drafts.edit.mutate({ ...draft, requestId: randomUUID(), baseRevision, placements }),
    );
  },
  'save a subject': async (api, { termId }, round) => {
    const [subject] = (await api.setup.get.query({ termId })).subjects;
    const items = [{ ...subject, note: `Round ${round}` }];
    return timed(() =>
      api.setup.saveItems.mutate({ termId, list: { collection: 'subjects', items } }),
    );
  },
};

await withServer((first) =>
  withServer(async (second) => {
    const sides = [await install(first.link, 1), await install(second.link, DEPARTMENTS)];
    const middle = (times: number[]): number => percentile(times, 50);
    for (const [name, act] of Object.entries(ACTS)) {
      const times = sides.map((): number[] => []);
      // The installations take turns, so that a busy moment slows both. So do the departments, so that no cache flatters them.
      for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++)
        for (const [side, { caller, drafts }] of sides.entries()) {
          const took = await act(
            caller.api,
            drafts[(round + WARM_UP_ROUNDS) % drafts.length],
            round,
          );
          if (round >= 0) times[side].push(took);
        }
      const [alone, shared] = times.map(middle);
      const figures = `${rounded(shared, 1)} ms against ${rounded(alone, 1)} alone`;
      against(`${name}, ${figures}; median ms more`, shared - alone, { atMost: FRAME_MS });
    }
    const [, { caller, drafts }] = sides;
    const [pages, publishings]: number[][] = [[], []];
    for (const draft of drafts) {
      publishings.push(await publish(caller.api, draft));
      pages.push(await timed(() => caller.api.sharing.get.query(draft)));
    }
    against('publish among twenty, median ms', middle(publishings), { atMost: 250 });
    against('open the shared rooms’ page, median ms', middle(pages), { atMost: 100 });
  }),
);
