import type { Query, QueryFilters } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { io } from 'socket.io-client';
import type { Presence } from '@/domain/editing';
import type { News, Topic } from '@/domain/news';
import { api, queryClient } from './api';

const EVERYTHING: QueryFilters = {};
const PROGRESS = api.terms.progress.pathFilter();
const VERSIONS = api.versions.pathFilter();
const WORKLOAD = api.workload.get.pathFilter();
const CONSULTATION = api.consultation.pathFilter();
const INBOX = api.inbox.pathFilter();

/** What each kind of news makes stale. */
const STALE_AFTER: Record<Topic, QueryFilters[]> = {
  terms: [EVERYTHING],
  setup: [EVERYTHING],
  answers: [EVERYTHING],
  runs: [api.runs.pathFilter(), WORKLOAD, PROGRESS],
  drafts: [
    api.drafts.pathFilter(),
    WORKLOAD,
    VERSIONS,
    PROGRESS,
    api.terms.deletions.pathFilter(),
    CONSULTATION,
  ],
  reviews: [
    VERSIONS,
    WORKLOAD,
    PROGRESS,
    api.drafts.get.pathFilter(),
    api.terms.list.pathFilter(),
    CONSULTATION,
    api.sharing.clashes.pathFilter(),
  ],
  people: [api.people.pathFilter(), api.answers.overview.pathFilter(), CONSULTATION],
  experiments: [api.experiments.pathFilter(), api.strategies.pathFilter()],
  sharing: [EVERYTHING],
  requests: [EVERYTHING],
  consultation: [CONSULTATION],
  presence: [],
};

/** Hears of other people's editors. */
export const presenceListeners = new Set<(presence: Presence) => void>();

/** A brief reconnection, such as after a change of role, is not worth a warning. */
const GRACE_MS = 1500;

/** When each query last set out. News from before then is already in its answer. */
const askedAt = new WeakMap<object, number>();
queryClient.getQueryCache().subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'fetch')
    askedAt.set(event.query, performance.now());
});

/** News of one's own change comes with its answer, which refetches anyway. */
const OWN_CHANGE_MS = 150;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** When the latest news came, for what has yet to be refetched. */
const due = new Map<QueryFilters, number>();
const refreshing = new Set<QueryFilters>();

/** Refetches once at a time however fast news comes, and always once more after the last. */
async function refresh(filter: QueryFilters): Promise<void> {
  due.set(filter, performance.now());
  if (refreshing.has(filter)) return;
  refreshing.add(filter);
  if (queryClient.isMutating() > 0) await pause(OWN_CHANGE_MS);
  for (let at = due.get(filter); at !== undefined; at = due.get(filter)) {
    const newsAt = at;
    const older = { ...filter, predicate: (query: Query) => (askedAt.get(query) ?? 0) <= newsAt };
    // An answer already on its way is older than the news, and takes one more round.
    if (queryClient.isFetching(older) === 0) due.delete(filter);
    await queryClient.invalidateQueries(older, { cancelRefetch: false });
    await pause(50);
  }
  refreshing.delete(filter);
}

/** Changing one's password ends the session and starts another; a reload must not cut in between. */
async function untilIdle(): Promise<void> {
  do await pause(200);
  while (queryClient.isMutating() > 0);
}

function concernsThisPage({ termId }: News): boolean {
  const shown = /^\/terms\/([^/]+)/.exec(location.pathname)?.[1];
  return !shown || !termId || shown === termId;
}

/** Keeps what is on screen up to date with the server. Returns whether it is managing to. */
export function useLiveNews(): boolean {
  const [isLive, setLive] = useState(true);
  useEffect(() => {
    const socket = io({ transports: ['websocket'], timeout: 5000, reconnectionDelayMax: 3000 });
    let warning: number | undefined;
    const warnSoon = (): void => {
      warning ??= window.setTimeout(() => setLive(false), GRACE_MS);
    };
    socket.on('connect', () => {
      window.clearTimeout(warning);
      warning = undefined;
      setLive(true);
      void refresh(EVERYTHING);
    });
    socket.on('disconnect', (reason) => {
      warnSoon();
      if (reason === 'io server disconnect') socket.connect();
    });
    socket.on('connect_error', () => {
      // No longer active means refused: the session has ended, and a reload leads to signing in.
      if (socket.active) warnSoon();
      else void untilIdle().then(() => location.reload());
    });
    socket.on('news', (news: News) => {
      if (news.presence) for (const listener of presenceListeners) listener(news.presence);
      if (concernsThisPage(news))
        for (const filter of STALE_AFTER[news.topic]) void refresh(filter);
    });
    socket.on('inbox', () => void refresh(INBOX));
    return (): void => {
      socket.removeAllListeners().close();
      window.clearTimeout(warning);
    };
  }, []);
  return isLive;
}
