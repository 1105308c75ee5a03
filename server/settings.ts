import { isIPv6 } from 'node:net';
import { delimiter, isAbsolute } from 'node:path';
import { z } from 'zod';
import { badInput } from '@/domain/refusal';
import { parseShape } from '@/domain/parse-shape';
import { RUN_SECONDS } from '@/domain/run';

const wholeNumber = (least: number, most: number): z.ZodType<number> =>
  z.coerce.number().pipe(z.int().min(least).max(most));

export const settingsSchema = z.object({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
  HORARIUM_DATA: z.string().optional(),
  /** A folder with `initdb` and `pg_ctl`, for the embedded database to use in place of its own. */
  HORARIUM_POSTGRES: z.string().optional(),
  HORARIUM_HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(3000),
  /** The address that people type, when it is not the one listened on. */
  HORARIUM_URL: z.url({ protocol: /^https?$/ }).optional(),
  HORARIUM_THREADS: wholeNumber(1, 256).optional(),
  /** Off for a web process that leaves the runs to `horarium worker`. */
  HORARIUM_WORKER: z.stringbool().default(true),
  HORARIUM_RUN_SECONDS: wholeNumber(1, RUN_SECONDS.most).default(RUN_SECONDS.most),
  /** For each of a run's threads. */
  HORARIUM_RUN_MEGABYTES: wholeNumber(16, 1_000_000).default(1024),
  HORARIUM_RUNS_A_DEPARTMENT: wholeNumber(1, 10_000).default(10),
  /** Behind a reverse proxy, the caller's address is the last one in X-Forwarded-For. */
  HORARIUM_BEHIND_PROXY: z.stringbool().default(false),
  SMTP_URL: z.url({ protocol: /^smtps?$/ }).optional(),
  SMTP_FROM: z.string().optional(),
  OIDC_ISSUER: z.url({ protocol: /^https?$/ }).optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().optional(),
  /** For a provider that never says whether an address is verified. */
  OIDC_TRUST_EMAIL: z.stringbool().default(false),
  HORARIUM_LOG: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  /** Set by `npm run dev`. */
  HORARIUM_DEVELOPMENT: z.stringbool().default(false),
});

export type Settings = z.infer<typeof settingsSchema>;

const SET_TOGETHER: (keyof Settings)[][] = [
  ['SMTP_URL', 'SMTP_FROM'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'],
];

/** The address to put in links. Never a request's Host header, which its sender chooses. */
export function addressOf({ HORARIUM_URL, HORARIUM_HOST: host, PORT: port }: Settings): string {
  if (HORARIUM_URL) return new URL(HORARIUM_URL).origin;
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** The only place that reads the environment. Flags win over it, and an empty variable is unset. */
export function readSettings(flags: Partial<Settings> = {}): Settings {
  const given = [...Object.entries(process.env), ...Object.entries<unknown>(flags)].filter(
    ([, value]) => value !== '' && value !== undefined,
  );
  const settings = parseShape(settingsSchema, Object.fromEntries(given));
  for (const group of SET_TOGETHER) {
    const missing = group.filter((name) => settings[name] === undefined);
    if (missing.length > 0 && missing.length < group.length)
      throw badInput('serve.settingsApart', { group, missing });
  }
  return settings;
}

export function terminalLanguage(): string {
  return process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || '';
}

export function programFolders(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
}

/** Next and next-auth take these from the environment only. */
export function exportToLibraries(mode: string): void {
  Object.assign(process.env, { NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' });
}
