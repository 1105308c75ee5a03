export const RUN_STATUSES = ['queued', 'running', 'finished', 'stopped', 'failed'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** The usual limit leaves time to prove a department's term, which ends the run sooner. */
export const RUN_SECONDS = { usual: 30, most: 3600 } as const;

export function isActive(status: RunStatus): boolean {
  return status === 'queued' || status === 'running';
}

/** A moment at which a run's best timetable improved. */
export interface RunPoint {
  seconds: number;
  cost: number;
  feasible: boolean;
}
