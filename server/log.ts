import { DrizzleQueryError } from 'drizzle-orm';
import { destination, type Logger, pino, stdSerializers } from 'pino';
import type { Settings } from './settings';

/** A failed query's message lists its parameters, which may be secrets; its cause's does not. */
function serialiseError(error: unknown): unknown {
  const safe = error instanceof DrizzleQueryError ? error.cause : error;
  if (!(safe instanceof Error)) return String(safe);
  const { type, message, stack } = stdSerializers.err(safe);
  return { type, message, stack };
}

/** One JSON object a line, on standard error. */
export function createLog(level: Settings['HORARIUM_LOG']): Logger {
  return pino(
    { level, serializers: { err: serialiseError } },
    destination({ dest: 2, sync: true }),
  );
}
