import { spawnSync } from 'node:child_process';
import { z } from 'zod';
import { packagePath } from '@/server/package-path';

/** Loaded before the command, to report its peak memory, threads included, as it exits. */
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

const resultSchema = z.object({
  feasible: z.boolean(),
  cost: z.number(),
  essential: z.number(),
  seconds: z.number().default(0),
  secondsToBest: z.number().default(0),
  moves: z.number().default(0),
  threads: z.number().default(1),
  bound: z.number().nullable().default(null),
  provenOptimal: z.boolean().default(false),
});

export type Measured = z.infer<typeof resultSchema> & { megabytes: number };

/** Runs `horarium ... --json` in a process of its own, as a user would. */
export function horarium(...args: (string | number)[]): Measured {
  const command = [
    '--import',
    REPORT_MEMORY,
    packagePath('dist/cli.js'),
    ...args.map(String),
    '--json',
  ];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (stdout === '') throw new Error(`horarium ${args.join(' ')} failed: ${stderr}`);
  return {
    ...resultSchema.parse(JSON.parse(stdout)),
    megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}
