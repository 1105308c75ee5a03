import type { Budget } from './budget';

/**
 * Drops what it can from a set that is proven impossible: halves first, then quarters, down to
 * single items, the earliest first. What it returns is proven too, however soon the budget ends.
 */
export async function shrink<Item>(
  items: Item[],
  isImpossible: (kept: Item[]) => boolean | Promise<boolean>,
  budget: Budget,
): Promise<Item[]> {
  let kept = items;
  const tryDropping = async (chunk: Item[], isKnownToMatter: boolean): Promise<void> => {
    if (budget.isSpent || chunk.length === 0) return;
    const dropped = new Set(chunk);
    const rest = kept.filter((item) => !dropped.has(item));
    if (!isKnownToMatter && (await isImpossible(rest))) {
      kept = rest;
      return;
    }
    if (chunk.length === 1) return;
    const half = Math.ceil(chunk.length / 2);
    const before = kept.length;
    await tryDropping(chunk.slice(0, half), false);
    // If the whole first half went, what matters is in the second.
    await tryDropping(chunk.slice(half), before - kept.length === half);
  };
  await tryDropping(items, false);
  return kept;
}
