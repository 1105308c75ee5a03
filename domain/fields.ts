import { z } from 'zod';
import { LIMITS } from './limits';

/** Neither XML nor PostgreSQL can hold these, so they are refused on the way in. */
const UNSTORABLE = /(?![\t\n\r\u007f-\u009f])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** Spaces, what Unicode says to draw as nothing, and the blanks of Braille and of music. */
const INVISIBLE = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800\ufff9-\ufffc\u{1d159}]+$/u;

/** Only of a whole name: among letters, joiners spell Persian words and make up emoji. */
export function isInvisible(name: string): boolean {
  return INVISIBLE.test(name);
}

export function textSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((text) => !UNSTORABLE.test(text), 'control characters are not allowed');
}

/** Unique among the things of one kind in one term, and kept when the term is copied. */
export const idSchema = z.string().regex(/^[A-Za-z0-9][\w.-]{0,63}$/);
export const labelSchema = textSchema(LIMITS.nameLength).trim().normalize('NFC');
/** For a name inside a term, where release 0.1.0 may have stored an invisible one. */
export const storedNameSchema = labelSchema.min(1);
export const nameSchema = storedNameSchema.refine((name) => !isInvisible(name), {
  params: { isInvisible: true },
});
export const noteSchema = textSchema(LIMITS.noteLength);
export const emailSchema = z.string().trim().toLowerCase().max(254).pipe(z.email());
/** Teaching hours a week. */
export const hoursSchema = z.number().min(0).max(LIMITS.hours).multipleOf(0.01);

export const headcountSchema = z.int().min(0).max(1_000_000);

function isTimeZone(timeZone: string): boolean {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.stringFormat('timeZone', isTimeZone);
