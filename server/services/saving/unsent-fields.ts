import { z } from 'zod';
import { idOf, isRecord } from '@/domain/merge';
import { parseShape } from '@/domain/parse-shape';

const NAMED = ['name', 'note'];

/**
 * In release 0.1.0 a save that left one of these out set it to its default, and programs may count
 * on that. They are listed under the field that holds them. This is history: never add to it.
 */
const RESET_BY_FIRST_RELEASE: Partial<Record<string, string[]>> = {
  '': ['labDemand'],
  details: ['institution', 'startsOn', 'endsOn', 'holidays'],
  days: ['weekday'],
  periods: ['startsAt', 'endsAt', 'sigaa'],
  subjects: [...NAMED, 'code'],
  tags: [...NAMED, 'code'],
  professors: [...NAMED, 'email', 'active'],
  studentSets: [...NAMED, 'size', 'subsetIds'],
  rooms: [...NAMED, 'capacity', 'building', 'laboratory'],
  offering: [...NAMED, 'professorPerLesson'],
  lessons: [
    ...['note', 'active', 'duration', 'size', 'needsProfessor', 'needsRoom'],
    ...['studentSetIds', 'tagIds', 'fixedProfessorIds'],
  ],
  rule: ['note', 'params', 'multiplier', 'enabled'],
  scope: ['ids'],
};

function unwrapped(schema: unknown): unknown {
  return schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable
    ? unwrapped(schema.unwrap())
    : schema;
}

/** Parses a save as it came, giving each field that it left out its stored value instead of its default. */
export function withUnsentFields<Schema extends z.ZodType>(
  schema: Schema,
  sent: unknown,
  stored: unknown,
  { base, holder = '' }: { base?: unknown; holder?: string },
): z.output<Schema> {
  const fill = (wrapped: unknown, given: unknown, kept: unknown, name: string): unknown => {
    const part = unwrapped(wrapped);
    if (part instanceof z.ZodArray && Array.isArray(given) && Array.isArray(kept)) {
      const earlier = new Map(kept.filter(idOf).map((item: unknown) => [idOf(item), item]));
      return given.map((item) => fill(part.element, item, earlier.get(idOf(item)), name));
    }
    if (!(part instanceof z.ZodObject) || !isRecord(given) || !isRecord(kept)) return given;
    const reset = (base ? undefined : RESET_BY_FIRST_RELEASE[name]) ?? [];
    const fields = Object.entries(part.shape).map(([field, fieldSchema]) => [
      field,
      given[field] === undefined && !reset.includes(field)
        ? kept[field]
        : fill(fieldSchema, given[field], kept[field], field),
    ]);
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  };
  return parseShape(schema, fill(schema, sent, stored, holder));
}

/** As much of something stored as a form of this schema holds. */
export function fieldsIn({ shape }: { shape: object }, whole: object): object {
  return Object.fromEntries(Object.entries(whole).filter(([field]) => field in shape));
}
