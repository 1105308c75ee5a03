import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { packagePath } from '@/server/package-path';
import { scratchFolder } from './scratch';

export interface Served {
  /** The link that creates the first account. */
  link: string;
  pid: number;
}

async function linkIn(output: NodeJS.ReadableStream): Promise<string> {
  let link: string | undefined;
  for await (const line of createInterface(output)) {
    link ??= /\S+\/link\/\S+/.exec(line)?.[0];
    if (link && line.includes('ready at')) return link;
  }
  throw new Error('The server did not start.');
}

/** Runs the production server on an empty database, on loopback, for as long as `work` takes. */
export async function withServer(work: (served: Served) => Promise<void>): Promise<void> {
  const server = spawn(
    process.execPath,
    [packagePath('bin/horarium.js'), 'serve', '--port', '0', '--data', scratchFolder()],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: { ...process.env, DATABASE_URL: '', HORARIUM_HOST: '' },
    },
  );
  const exited = once(server, 'exit');
  try {
    const link = await linkIn(server.stdout);
    server.stdout.resume();
    await work({ link, pid: server.pid ?? 0 });
  } finally {
    server.kill('SIGINT');
    await exited;
  }
}
