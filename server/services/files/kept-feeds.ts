export interface Feed {
  content: Buffer;
  etag: string;
}

const MOST_BYTES = 48_000_000;
const MOST_FEEDS = 5000;

/** The one asked for longest ago comes first. */
const kept = new Map<string, { feed: Promise<Feed>; bytes: number }>();

function forgetOldest(): void {
  let bytes = [...kept.values()].reduce((sum, entry) => sum + entry.bytes, 0);
  for (const [key, entry] of kept) {
    if (bytes <= MOST_BYTES && kept.size <= MOST_FEEDS) return;
    kept.delete(key);
    bytes -= entry.bytes;
  }
}

/** Those who ask at the same time share one build. A failure is not kept. */
export function keptFeed(key: string, build: () => Promise<Feed>): Promise<Feed> {
  const known = kept.get(key);
  const entry = known ?? { feed: build(), bytes: 0 };
  kept.delete(key);
  kept.set(key, entry);
  if (!known)
    entry.feed.then(
      ({ content }) => {
        entry.bytes = content.length;
        forgetOldest();
      },
      () => kept.delete(key),
    );
  return entry.feed;
}
