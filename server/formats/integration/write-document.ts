import { createHash } from 'node:crypto';
import {
  type Heading,
  publishedTimetableSchema,
  publishedWorkloadSchema,
  type TermDocument,
} from '@/domain/integration';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { publishedTimetable } from './published-timetable';
import { publishedWorkload } from './published-workload';

export interface JsonDocument {
  content: Uint8Array;
  etag: string;
}

export function jsonDocument(value: object): JsonDocument {
  const content = new TextEncoder().encode(JSON.stringify(value));
  return { content, etag: `"${createHash('sha256').update(content).digest('base64url')}"` };
}

/** Parsing drops every field that the schema does not name, so a note can never slip out. */
export function writeDocument(
  { problem, timetable }: { problem: Problem; timetable: Timetable },
  { document, heading }: { document: TermDocument; heading: Heading },
): JsonDocument {
  return jsonDocument(
    document === 'timetable'
      ? publishedTimetableSchema.parse(publishedTimetable(problem, timetable, heading))
      : publishedWorkloadSchema.parse(publishedWorkload(problem, timetable, heading)),
  );
}
