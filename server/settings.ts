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
  /** Set by `npm run dev`. */
  HORARIUM_DEVELOPMENT: z.stringbool().default(false),
});

export type Settings = z.infer<typeof settingsSchema>;

/** The only place that reads the environment. Flags win over it, and an empty variable is unset. */
export function readSettings(flags: Partial<Settings> = {}): Settings {
  const given = [...Object.entries(process.env), ...Object.entries<unknown>(flags)].filter(
    ([, value]) => value !== '' && value !== undefined,
  );
  return parseShape(settingsSchema, Object.fromEntries(given));
}

export function terminalLanguage(): string {
  return process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || '';
}

/** Next and next-auth take these from the environment only. */
export function exportToLibraries(mode: string): void {
  Object.assign(process.env, { NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' });
}
