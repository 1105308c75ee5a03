/** Well above real use; each keeps a mistaken file from exhausting memory. */
export const LIMITS = {
  fileBytes: 20_000_000,
  /** Elements within elements, in XML or JSON. */
  nesting: 100,
  /** In all of one file's sheets, empty rows aside. */
  sheetRows: 100_000,
  sheetColumns: 5_000,
  sheetCells: 1_000_000,
  holidays: 400,
  hours: 168,
  contracts: 100,
  /** Of one thing's codes, features, reductions, shares or ranges of dates. */
  details: 50,
  /** Professors that the solver chooses for one lesson. */
  openShares: 3,
  days: 42,
  /** A day is kept as one 32-bit mask. */
  periodsPerDay: 32,
  /** The engine packs a lesson's index into 16 bits. */
  lessons: 20_000,
  professors: 2_000,
  subjects: 5_000,
  tags: 2_000,
  studentSets: 20_000,
  subsetDepth: 16,
  rooms: 2_000,
  rules: 50_000,
  /** Lessons that one rule compares pair by pair. */
  pairedLessons: 300,
  nameLength: 300,
  noteLength: 5_000,
  weight: 1_000_000,
  multiplier: 10_000,
} as const;
