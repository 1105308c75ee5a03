import { avoidedSets } from './avoided-sets';
import { BOOKING_FACTS } from './bookings';
import { classHours } from './class-hours';
import { coTeaching } from './co-teaching';
import type { Fact } from './fact';
import { fixedTime } from './fixed-time';
import { leastHours, mostHours } from './hour-limits';
import { classSeats, fixedRoom, roomFeatures } from './room-needs';
import { professorShifts, studentShifts } from './shifts';
import { unbrokenLessons } from './unbroken-lessons';

export const FACTS: Fact[] = [
  unbrokenLessons,
  classHours,
  coTeaching,
  mostHours,
  leastHours,
  professorShifts,
  studentShifts,
  fixedTime,
  fixedRoom,
  roomFeatures,
  classSeats,
  avoidedSets,
  ...BOOKING_FACTS,
];

export function factOfKind(kind: string): Fact | undefined {
  return FACTS.find((fact) => fact.kind === kind);
}
