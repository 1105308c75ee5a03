/** How long what was deleted can be brought back. */
export const DAYS_KEPT = 30;
