import { vi } from 'vitest';
import { BEYOND_PROOF } from './proof';

export const PATIENCE = { timeout: 45_000, interval: 200 };

/** The example, with a rule that keeps its runs going until they are stopped. */
export async function endlessTerm({ api, departmentId }) {
  const term = await api.terms.openExample.mutate({ departmentId });
  await api.rules.save.mutate({ ...term, rule: BEYOND_PROOF });
  return term;
}

export async function startRun({ api }, term, seconds = 600) {
  return { ...term, ...(await api.runs.start.mutate({ ...term, seconds })) };
}

export function runWhen({ api }, run, condition) {
  return vi.waitUntil(async () => {
    const state = await api.runs.get.query(run).catch(() => null);
    return state && condition(state) && state;
  }, PATIENCE);
}
