/** The weeks that a term can start from; the first is the usual choice. */
export const READY_WEEKS = ['hourly', 'thesis', 'ufrrj', 'unb', 'ufrn'] as const;
export type ReadyWeekName = (typeof READY_WEEKS)[number];
