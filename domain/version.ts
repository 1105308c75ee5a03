/** A submitted timetable waits, is approved or sent back, and once published gets its number. */
export const VERSION_STATUSES = [
  'submitted',
  'approved',
  'returned',
  'superseded',
  'published',
] as const;
export type VersionStatus = (typeof VERSION_STATUSES)[number];

export const DECISIONS = ['approved', 'returned'] as const;
export type Decision = (typeof DECISIONS)[number];
