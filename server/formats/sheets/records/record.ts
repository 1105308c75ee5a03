import type { LabNeed, Level } from '@/domain/professor';
import type { Meeting, TimeOfDay } from '@/domain/written/times';
import type { TableRow } from '../table';
import type { Cells } from './cells';

/** One professor's word on one subject. The row names one of the two, and `about` the other. */
export interface Answer {
  about: string;
  column: number;
  level?: Level;
  lab?: LabNeed;
}

export interface TimedMeeting extends Meeting {
  /** The cell that it was written in. */
  column: number;
  room?: string;
  /** Where only its start is given: how long lessons seem to last in its table. */
  minutes?: number;
}

/** What one row says, or one cell of a week grid. Names are as written: only the term can tell what they mean. */
export interface SheetRecord extends Cells {
  row: TableRow;
  /** Further codes, if it is cross-listed. */
  codes?: string[];
  professor?: string;
  students?: string;
  room?: string;
  meetings?: TimedMeeting[];
  /** A period's own clock times and SIGAA slots. */
  time?: TimeOfDay;
  answers?: Answer[];
}
