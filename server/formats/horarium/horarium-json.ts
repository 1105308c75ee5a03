import { z } from 'zod';
import { checkTimetable } from '@/domain/integrity';
import { LIMITS } from '@/domain/limits';
import { parseShape } from '@/domain/parse-shape';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { type Timetable, timetableSchema } from '@/domain/timetable';
import { parseProblem } from '@/server/solver/problem/parse-problem';

export const FORMAT_NAME = 'horarium';
const FORMAT_VERSION = 1;

const headerSchema = z.object({ version: z.int().min(1) });

const fileSchema = z.strictObject({
  format: z.literal(FORMAT_NAME),
  version: z.literal(FORMAT_VERSION),
  problem: z.unknown().optional(),
  timetable: timetableSchema.optional(),
});

/** A file holds a problem, a timetable or both. A lone timetable is for the problem read before. */
export function readHorariumJson(
  json: unknown,
  earlier: Problem | undefined,
): { problem: Problem; timetable?: Timetable } {
  const { version } = parseShape(headerSchema, json);
  if (version > FORMAT_VERSION)
    throw badInput('files.newerVersion', { version, supported: FORMAT_VERSION });
  const file = parseShape(fileSchema, json);
  const problem = file.problem === undefined ? earlier : parseProblem(file.problem);
  if (!problem) throw badInput('files.timetableBeforeTerm');
  if (file.timetable) checkTimetable(problem, file.timetable);
  return { problem, timetable: file.timetable };
}

export function writeHorariumJson(problem: Problem, timetable: Timetable | undefined): string {
  const contents = { format: FORMAT_NAME, version: FORMAT_VERSION, problem, timetable };
  const indented = `${JSON.stringify(contents, null, 2)}\n`;
  // Indenting can make a very large term's file too large to be read again.
  return Buffer.byteLength(indented) > LIMITS.fileBytes
    ? `${JSON.stringify(contents)}\n`
    : indented;
}
