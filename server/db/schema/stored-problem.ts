import { customType } from 'drizzle-orm/pg-core';
import { type Problem, problemSchema } from '@/domain/problem';

/** A whole term as JSON. One that was stored before terms had facts is given their defaults as it is read. */
export const storedProblem = customType<{ data: Problem; driverData: string | object }>({
  dataType: () => 'jsonb',
  toDriver: (problem) => JSON.stringify(problem),
  fromDriver: (value) => {
    const stored = typeof value === 'string' ? (JSON.parse(value) as object) : value;
    return 'factTiers' in stored ? (stored as Problem) : problemSchema.parse(stored);
  },
});
