// Rows about rooms, contracts, professors, student sets and subjects. An empty cell leaves what the term has.
import { requireOrderedHours } from '@/domain/fact-integrity';
import { LIMITS } from '@/domain/limits';
import { groupBy } from '@/domain/names';
import type { StudentSet } from '@/domain/problem';
import type { Contract, Professor } from '@/domain/professor';
import { foldWords } from '@/domain/written/words';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import { oneLine } from '../table';
import { idFor } from '../register';
import { Repeats } from './repeats';
import { type TermDraft, tooMany } from './term-draft';
import { WeeklyHours } from './weekly-hours';

const LIMIT_FIELDS = ['leastHours', 'mostHours'] as const;

/** Takes each record whose thing is `named`, unless an earlier one said the same of it. */
function takeEach<Thing extends { id: string }>(
  records: SheetRecord[],
  reporter: Reporter,
  named: (record: SheetRecord) => Thing,
  take: (thing: Thing, record: SheetRecord) => void,
): void {
  const repeats = new Repeats(reporter);
  for (const record of records) {
    const { row, room, professor, students, subject, ...facts } = record;
    reporter.inRow(row, () => {
      const thing = named(record);
      if (!repeats.isRepeat(row, thing.id, facts)) take(thing, record);
    });
  }
}

export function takeRooms(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const named = (record: SheetRecord): ReturnType<TermDraft['roomOf']> =>
    term.roomOf(
      record.room ?? reporter.refuse('room', 'sheets.emptyCell'),
      record,
      reporter,
      'declare',
    );
  takeEach(records, reporter, named, (room, { capacity, lab, roomType, features }) => {
    room.capacity = capacity ?? room.capacity;
    room.laboratory = lab === undefined ? (roomType ?? room.laboratory) : lab !== 'no';
    room.features = features ?? room.features;
  });
}

/** "Dedicação Exclusiva" is DE, and "40 horas" is 40h. */
function contractKey(name: string): string {
  const words = foldWords(name);
  return /^(40 ?h? )?(d ?e|dedicacao exclusiva)$/.test(words)
    ? 'de'
    : words.replace(/^(\d+) ?(h|hs|horas|hours)?$/, '$1h');
}

function contractCalled(name: string, { problem: { contracts } }: TermDraft): Contract {
  const known = contracts.find((contract) => contractKey(contract.name) === contractKey(name));
  if (known) return known;
  if (contracts.length >= LIMITS.contracts) throw tooMany('contracts');
  const id = idFor(contractKey(name), (taken) =>
    contracts.some((contract) => contract.id === taken),
  );
  contracts.push({ id, name, leastHours: null, mostHours: null });
  return contracts[contracts.length - 1];
}

export function takeContracts(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const named = ({ contract }: SheetRecord): Contract =>
    contractCalled(contract ?? reporter.refuse('contract', 'sheets.emptyCell'), term);
  takeEach(records, reporter, named, (contract, record) => {
    for (const field of LIMIT_FIELDS) contract[field] = record[field] ?? contract[field];
    requireOrderedHours(contract);
  });
}

/** A new contract gets the hours that most of its professors have, if all of them have some. */
function inferContracts(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const known = new Set(term.problem.contracts);
  const holders = groupBy(
    records.filter(({ contract }) => contract),
    ({ contract = '', row }) => reporter.inRow(row, () => contractCalled(contract, term)),
  );
  for (const [contract, own] of holders) {
    if (!contract || known.has(contract)) continue;
    const pairs = [
      ...groupBy(own, ({ leastHours, mostHours }) => `${leastHours} ${mostHours}`).values(),
    ];
    const [[usual]] = pairs.sort((some, others) => others.length - some.length);
    const isOrdered = (usual.leastHours ?? 0) <= (usual.mostHours ?? Infinity);
    for (const field of LIMIT_FIELDS)
      if (isOrdered && own.every((record) => record[field] !== undefined))
        contract[field] = usual[field] ?? null;
    if (own.every(({ leastHours, mostHours }) => (leastHours ?? mostHours) === undefined))
      reporter.inRow(own[0].row, () =>
        reporter.note('warnings', 'sheets.contractWithoutHours', { name: contract.name }),
      );
  }
}

export function takeClassCount(
  professor: Professor,
  { classCount }: SheetRecord,
  reporter: Reporter,
  term: TermDraft,
): void {
  if (classCount === undefined) return;
  const { words } = reporter.layout.evidence[reporter.layout.columns.indexOf('classCount')].header;
  term.classCounts.set(professor, { count: classCount, isMost: words.includes('max') });
}

export function takeProfessors(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  inferContracts(records, reporter, term);
  takeEach(
    records,
    reporter,
    (record) => term.professorOf(record, reporter, 'declare'),
    (professor, record) => {
      professor.active = record.active ?? professor.active;
      professor.shifts = record.shifts ?? professor.shifts;
      professor.reductions = record.reductions ?? professor.reductions;
      if (record.contract) professor.contractId = contractCalled(record.contract, term).id;
      const contract = term.problem.contracts.find(({ id }) => id === professor.contractId);
      reporter.at('mostHours', () =>
        requireOrderedHours({
          leastHours: record.leastHours ?? null,
          mostHours: record.mostHours ?? null,
        }),
      );
      for (const field of LIMIT_FIELDS) {
        const hours = record[field];
        if (hours !== undefined && hours !== professor[field])
          professor[field] = hours === contract?.[field] ? null : hours;
      }
      reporter.at('mostHours', () => requireOrderedHours(professor));
      takeClassCount(professor, record, reporter, term);
    },
  );
}

function holds(
  sets: StudentSet[],
  whole: StudentSet,
  part: StudentSet,
  seen = new Set<StudentSet>(),
): boolean {
  if (seen.has(whole)) return false;
  seen.add(whole);
  return (
    whole === part ||
    (whole.subsetIds.length > 0 &&
      sets.some((set) => whole.subsetIds.includes(set.id) && holds(sets, set, part, seen)))
  );
}

export function takeStudentSets(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const parts: [StudentSet, SheetRecord][] = [];
  const named = ({ students }: SheetRecord): StudentSet =>
    reporter.at('students', () =>
      term.studentSets.declare(
        oneLine(students ?? reporter.refuse('students', 'sheets.emptyCell')),
        reporter,
      ),
    );
  takeEach(records, reporter, named, (set, record) => {
    set.size = record.size ?? set.size;
    set.programme = record.programme ?? set.programme;
    set.shifts = record.shifts ?? set.shifts;
    parts.push([set, record]);
  });
  // A parent may be listed after its parts.
  for (const [set, { row, parent: names = '' }] of parts)
    reporter.inRow(row, () => {
      for (const parent of reporter.at('parent', () => term.studentSetsIn(names, reporter))) {
        if (holds(term.problem.studentSets, set, parent))
          reporter.refuse('parent', 'sheets.ownPart', { name: set.name });
        if (!parent.subsetIds.includes(set.id)) parent.subsetIds.push(set.id);
      }
    });
}

export function takeSubjects(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const weekly = new WeeklyHours(records, reporter);
  takeEach(
    records,
    reporter,
    (record) => term.subjectOf(record, reporter, 'declare'),
    ({ id }, record) => {
      const hours = weekly.of(record);
      if (hours) term.subjectHours.set(id, hours);
    },
  );
}
