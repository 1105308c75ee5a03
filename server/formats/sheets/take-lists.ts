// In all of these an empty cell leaves what the term has.
import { headcountSchema, labelSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import { Repeats } from './repeats';
import type { SheetReader } from './sheet-reader';
import { readEmail, type TermDraft } from './term-draft';
import { readBoolean, wholeNumber } from './values';

export const readLabel = (text: string): string => parseShape(labelSchema, text);
export const readHeadcount = wholeNumber(0, headcountSchema.maxValue ?? 0);

export function takeRooms(reader: SheetReader, term: TermDraft): void {
  const repeats = new Repeats(reader);
  reader.eachRow((row) => {
    const room = reader.required('room', (name) => term.rooms.declare(name, reader));
    const capacity = reader.optional('capacity', readHeadcount);
    const building = reader.optional('building', readLabel);
    const laboratory = reader.optional('lab', readBoolean);
    if (repeats.isRepeat(row, room.id, [capacity, building, laboratory])) return;
    room.capacity = capacity ?? room.capacity;
    room.building = building ?? room.building;
    room.laboratory = laboratory ?? room.laboratory;
  });
}

export function takeProfessors(reader: SheetReader, term: TermDraft): void {
  const repeats = new Repeats(reader);
  reader.eachRow((row) => {
    const professor = term.professorOf(reader, 'declare');
    const active = reader.optional('active', readBoolean);
    if (repeats.isRepeat(row, professor.id, [active, reader.optional('email', readEmail)])) return;
    professor.active = active ?? professor.active;
    if (reader.optional('professor', (name) => !term.professors.find(name)))
      reader.note('warnings', 'sheets.knownByEmail', { name: professor.name });
  });
}

export function takeSubjects(reader: SheetReader, term: TermDraft): void {
  const repeats = new Repeats(reader);
  reader.eachRow((row) => {
    const subject = reader.required('subject', (name) => term.subjects.declare(name, reader));
    const code = reader.optional('code', readLabel);
    if (!repeats.isRepeat(row, subject.id, [code])) subject.code = code ?? subject.code;
  });
}
