import { z } from 'zod';
import { parseShape } from '@/domain/parse-shape';

const settingsSchema = z.object({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
  HORARIUM_DATA: z.string().optional(),
  HORARIUM_HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number().pipe(z.int().min(0).max(65_535)).default(3000),
  /** The address that people type, when it is not the one listened on. */
  HORARIUM_URL: z.url({ protocol: /^https?$/ }).optional(),
  HORARIUM_THREADS: z.coerce.number().pipe(z.int().min(1).max(256)).optional(),
  HORARIUM_LOG: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  NODE_ENV: z.string().default('production'),
});

export type Settings = z.infer<typeof settingsSchema>;

/** The only place that reads the environment. A variable set to nothing counts as unset. */
export function readSettings(): Settings {
  return parseShape(settingsSchema, Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== '')));
}

export function terminalLanguage(): string {
  return process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || '';
}

/** Next and next-auth take these from the environment only. */
export function exportToLibraries(mode: string): void {
  Object.assign(process.env, { NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' });
}
