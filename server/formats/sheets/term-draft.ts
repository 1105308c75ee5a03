import { blankProfessor, blankRoom, blankStudentSet } from '@/domain/blanks';
import { emailSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import type { Problem, Room, StudentSet, Subject } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import type { Meaning, NamedList } from '@/domain/sheet-import';
import { Register } from './register';
import type { SheetReader } from './sheet-reader';

export function readEmail(text: string): string {
  const { data } = emailSchema.safeParse(text);
  if (data === undefined) throw badInput('sheets.notAnEmail', { text });
  return data;
}

/** A copy of a term that tables are read into. */
export class TermDraft {
  readonly problem: Problem;
  readonly professors: Register<Professor>;
  readonly subjects: Register<Subject>;
  readonly studentSets: Register<StudentSet>;
  readonly rooms: Register<Room>;
  private readonly byEmail = new Map<string, Professor>();

  constructor(original: Problem, meanings: Meaning[]) {
    const problem = { ...structuredClone({ ...original, rules: [] }), rules: original.rules };
    const register = <List extends NamedList>(
      list: List,
      blank: () => Omit<Problem[List][number], 'id' | 'name' | 'note'>,
    ): Register<Problem[List][number]> =>
      new Register<Problem[List][number]>(
        list,
        problem[list],
        (id, name) => {
          if (problem[list].length >= LIMITS[list])
            throw badInput('sheets.tooMany', {
              limit: LIMITS[list],
              collection: { key: `collections.${list}` },
            });
          return { id, name, note: '', ...blank() } as Problem[List][number];
        },
        meanings,
      );
    this.problem = problem;
    this.professors = register('professors', blankProfessor);
    this.subjects = register('subjects', () => ({ code: '' }));
    this.studentSets = register('studentSets', blankStudentSet);
    this.rooms = register('rooms', blankRoom);
    for (const professor of problem.professors)
      if (professor.email) this.byEmail.set(professor.email, professor);
  }

  startTable(): void {
    for (const register of [this.professors, this.subjects, this.studentSets, this.rooms])
      register.startTable();
  }

  /** The row's professor: by e-mail address if that is known, since people write their names in many ways. */
  professorOf(reader: SheetReader, how: 'declare' | 'mention'): Professor {
    const email = reader.optional('email', readEmail);
    const owner = this.byEmail.get(email ?? '');
    if (owner) {
      const named = reader.optional('professor', (name) => this.professors.find(name));
      if (named && named !== owner)
        reader.refuse('email', 'sheets.emailOfAnother', { email: email ?? '', name: owner.name });
      return owner;
    }
    if (email && !reader.optional('professor', String))
      reader.refuse('email', 'sheets.unknownEmail', { email });
    const professor = reader.required('professor', (name) => this.professors[how](name, reader));
    if (email && professor.email && how === 'mention') {
      reader.note('warnings', 'sheets.otherEmail', {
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
}
