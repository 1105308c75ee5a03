import type { Contract, Professor } from './professor';

export interface HourLimits {
  least: number | null;
  most: number | null;
}

/** The contract's hours, replaced by any personal ones, less the reductions. */
export function hourLimitsOf(professor: Professor, contracts: readonly Contract[]): HourLimits {
  const contract = contracts.find(({ id }) => id === professor.contractId);
  let least = professor.leastHours ?? contract?.leastHours ?? null;
  let most = professor.mostHours ?? contract?.mostHours ?? null;
  // Where a personal figure crosses the contract's other one, that gives way too.
  if (least !== null && most !== null && least > most) {
    if (professor.mostHours === null) most = least;
    else least = most;
  }
  const off = professor.reductions.reduce((sum, { hours }) => sum + hours, 0);
  const reduced = (hours: number | null): number | null =>
    hours === null ? null : Math.max(0, Math.round((hours - off) * 100) / 100);
  return { least: reduced(least), most: reduced(most) };
}
