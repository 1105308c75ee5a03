/** Going over this many rows or lessons once takes tens of milliseconds. */
const MANY = 5000;
/** Long enough for a save, which goes to the database and back a dozen times. One turn of the event loop is not. */
const PAUSE_MS = 30;

/** Between two passes over `count` items on the main thread, lets waiting requests finish if they are many. */
export async function giveWay(count: number, milliseconds = PAUSE_MS): Promise<void> {
  if (count > MANY) await new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Makes one such pass, with a pause on either side. */
export async function givingWay<Result>(count: number, pass: () => Result): Promise<Result> {
  await giveWay(count);
  const began = performance.now();
  const result = pass();
  // The longer the pass, the more requests have piled up behind it.
  await giveWay(count, Math.max(PAUSE_MS, performance.now() - began));
  return result;
}
