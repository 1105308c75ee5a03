import { stripVTControlCharacters } from 'node:util';
import { DrizzleQueryError } from 'drizzle-orm';
import { destination, type Logger, pino, stdSerializers } from 'pino';
import type { Settings } from './settings';

function failedQueryIn(error: unknown): DrizzleQueryError | undefined {
  if (error instanceof DrizzleQueryError) return error;
  return error instanceof Error ? failedQueryIn(error.cause) : undefined;
}

/** A failed query's message lists its parameters, which may be secrets; its cause's does not. */
function serialiseError(error: unknown): unknown {
  const safe = failedQueryIn(error)?.cause ?? error;
  if (!(safe instanceof Error)) return String(safe);
  const { type, message, stack } = stdSerializers.err(safe);
  return { type, message, stack };
}

/** One JSON object a line, on standard error. */
export function createLog(level: Settings['HORARIUM_LOG']): Logger {
  return pino(
    { level, serializers: { err: serialiseError } },
    // A log on a full disk must not end the process. Its lines wait until there is room.
    destination({ dest: 2, sync: true }).on('error', () => undefined),
  );
}

/** Next and next-auth write their errors to the console; this sends them to the log. Returns the way to stop. */
export function captureConsole(log: Logger): () => void {
  const { error, warn } = console;
  for (const level of ['error', 'warn'] as const)
    console[level] = (...parts: unknown[]): void => {
      const err = parts.find((part) => part instanceof Error);
      const words = parts.filter((part) => typeof part === 'string').join(' ');
      log[level](err ? { err } : {}, err ? 'a page failed' : stripVTControlCharacters(words));
    };
  return () => void Object.assign(console, { error, warn });
}
