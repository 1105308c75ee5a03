import { blankProfessor, blankRoom, blankStudentSet } from '@/domain/blanks';
import { LIMITS } from '@/domain/limits';
import type { Problem, Room, StudentSet, Subject } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import { badInput, type Refusal } from '@/domain/refusal';
import type { Meaning, NamedList } from '@/domain/sheet-import';
import { readPerson } from '@/domain/written/people';
import { splitSubject } from '../records/codes';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import { oneLine } from '../table';
import { Namesakes } from './namesakes';
import { keyOf, Register } from '../register';

/** A list of these very things declares them. Any other table only mentions them. */
type Naming = 'declare' | 'mention';

export function tooMany(list: keyof typeof LIMITS): Refusal {
  return badInput('sheets.tooMany', {
    limit: LIMITS[list],
    collection: { key: `collections.${list}` },
  });
}

const placeOf = ({ building, campus }: SheetRecord): string =>
  [building, campus].filter(Boolean).join(', ');
const codeKey = (code: string): string => keyOf(code).replace(/[ .-]/g, '');

/** A copy of a term that records are taken into. It finds, or adds, what they name. */
export class TermDraft {
  readonly problem: Problem;
  readonly professors: Register<Professor>;
  readonly subjects: Register<Subject>;
  readonly studentSets: Register<StudentSet>;
  readonly rooms: Register<Room>;
  /** Weekly hours that a list of subjects gave, for their classes. */
  readonly subjectHours = new Map<string, number>();
  /** How many classes professors take, which becomes hours once the classes are known. */
  readonly classCounts = new Map<Professor, { count: number; isMost: boolean }>();
  /** Whether the sheets have said anything that release 0.1.0 had no way to hold. */
  saysMore = false;
  private readonly byEmail = new Map<string, Professor>();
  private readonly byCode = new Map<string, Subject>();
  private readonly subjectNamesakes: Namesakes<Subject>;
  private readonly roomNamesakes: Namesakes<Room>;
  private areAllCoded = true;
  private earlierCodes = new Set<string>();

  constructor(original: Problem, meanings: Meaning[], records: SheetRecord[]) {
    const problem = { ...structuredClone({ ...original, rules: [] }), rules: original.rules };
    const register = <List extends NamedList>(
      list: List,
      blank: Omit<Problem[List][number], 'id' | 'name'>,
    ): Register<Problem[List][number]> =>
      new Register<Problem[List][number]>(
        list,
        problem[list],
        (id, name) => {
          if (problem[list].length >= LIMITS[list]) throw tooMany(list);
          return JSON.parse(JSON.stringify({ id, name, ...blank })) as Problem[List][number];
        },
        meanings,
      );
    this.problem = problem;
    this.professors = register('professors', blankProfessor());
    this.subjects = register('subjects', { note: '', code: '' });
    this.studentSets = register('studentSets', blankStudentSet());
    this.rooms = register('rooms', blankRoom());
    this.subjectNamesakes = new Namesakes(this.subjects, ({ code }) => code);
    this.roomNamesakes = new Namesakes(this.rooms, ({ building }) => building);
    for (const professor of problem.professors)
      if (professor.email) this.byEmail.set(professor.email, professor);
    for (const subject of problem.subjects)
      if (subject.code) this.byCode.set(codeKey(subject.code), subject);
    for (const record of records) {
      const { name, code } = this.partsOfSubject(record);
      if (name) this.subjectNamesakes.expect(name, code);
      if (record.room) this.roomNamesakes.expect(oneLine(record.room), placeOf(record));
    }
  }

  startTable(): void {
    for (const register of [this.professors, this.subjects, this.studentSets, this.rooms])
      register.startTable();
    this.earlierCodes = new Set(this.byCode.keys());
    this.areAllCoded = this.problem.subjects.every(({ code }) => code !== '');
  }

  /** By its name and its code, or by either alone. */
  subjectOf(
    record: Pick<SheetRecord, 'subject' | 'code'>,
    reporter: Reporter,
    naming: Naming,
  ): Subject {
    const { name, code } = this.partsOfSubject(record);
    return reporter.at(name ? 'subject' : 'code', () => {
      if (!name && !code) reporter.refuse('subject', 'sheets.emptyCell');
      const known = name ? this.subjectNamesakes.find(name, code, naming === 'declare') : undefined;
      // Within one table, two names under one code are two subjects, such as a lecture and its lab.
      const isEarlier =
        !name || !code || (naming === 'mention' && this.earlierCodes.has(codeKey(code)));
      const coded = known ?? (isEarlier ? this.byCode.get(codeKey(code || name)) : undefined);
      const subject =
        coded ??
        this.subjectNamesakes.add(name || code, name ? code : '', (alone) =>
          // A new code shows that a name is no slip, unless the one that it is near has none to differ from.
          code && this.areAllCoded
            ? (this.subjects.find(alone) ?? this.subjects.add(alone))
            : this.subjects[naming](alone, reporter),
        );
      if (code && codeKey(subject.code) !== codeKey(code)) subject.code = code;
      if (code && !this.byCode.has(codeKey(code))) this.byCode.set(codeKey(code), subject);
      return subject;
    });
  }

  /** What a professor says of a name, they say of every subject that has it. */
  subjectsCalled(record: Pick<SheetRecord, 'subject' | 'code'>, reporter: Reporter): Subject[] {
    const all =
      record.subject && !record.code
        ? reporter.at('subject', () => this.subjectNamesakes.allCalled(record.subject ?? ''))
        : [];
    return all.length > 0 ? all : [this.subjectOf(record, reporter, 'mention')];
  }

  roomOf(written: string, record: SheetRecord, reporter: Reporter, naming: Naming): Room {
    const [name, place] = [oneLine(written), placeOf(record)];
    return reporter.at('room', () => {
      const room =
        this.roomNamesakes.find(name, place, naming === 'declare') ??
        this.roomNamesakes.add(name, place, (alone) => this.rooms[naming](alone, reporter));
      if (place && (naming === 'declare' ? !room.building.startsWith(`${place},`) : !room.building))
        room.building = place;
      return room;
    });
  }

  /** Several names in one cell, unless the whole is a name. */
  studentSetsIn(text: string, reporter: Reporter): StudentSet[] {
    const names = this.studentSets.has(oneLine(text))
      ? [oneLine(text)]
      : text.split(/[+;,\n]/).flatMap((name) => name.trim() || []);
    const isListed = (parts: string[]): boolean =>
      parts.every((part) => this.studentSets.has(part));
    return names
      .flatMap((name) =>
        !this.studentSets.has(name) && isListed(name.split(/ ?\/ ?| e | and /))
          ? name.split(/ ?\/ ?| e | and /)
          : name,
      )
      .map((name) => this.studentSets.mention(name, reporter));
  }

  /** The row's professor: by e-mail address if that is known, since people write their names in many ways. */
  professorOf(
    { email, professor: written }: SheetRecord,
    reporter: Reporter,
    naming: Naming,
  ): Professor {
    const name = written && this.nameOfProfessor(written);
    const owner = this.byEmail.get(email ?? '');
    if (owner) {
      const named = name && reporter.at('professor', () => this.professors.find(name));
      if (named && named !== owner)
        reporter.refuse('email', 'sheets.emailOfAnother', { email: email ?? '', name: owner.name });
      if (name && !named && naming === 'declare')
        reporter.note('warnings', 'sheets.knownByEmail', { name: owner.name });
      return owner;
    }
    if (!name)
      return email
        ? reporter.refuse('email', 'sheets.unknownEmail', { email })
        : reporter.refuse('professor', 'sheets.emptyCell');
    const professor = reporter.at('professor', () => this.professors[naming](name, reporter));
    if (email && professor.email && naming === 'mention') {
      reporter.note('warnings', 'sheets.otherEmail', {
        name: professor.name,
        kept: professor.email,
        email,
      });
    } else if (email) {
      this.byEmail.delete(professor.email ?? '');
      this.byEmail.set(email, professor);
      professor.email = email;
    }
    return professor;
  }

  nameOfProfessor(written: string): string {
    const whole = oneLine(written);
    return this.professors.has(whole) ? whole : readPerson(whole).name;
  }

  private partsOfSubject({ subject = '', code }: Pick<SheetRecord, 'subject' | 'code'>): {
    name: string;
    code: string;
  } {
    const parts = this.subjects.has(subject) ? { name: subject } : splitSubject(subject);
    return { name: parts.name, code: code ?? parts.code ?? '' };
  }
}
