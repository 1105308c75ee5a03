import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const BIN = join(import.meta.dirname, '../../bin/horarium.js');

/** The tests' own settings, whatever the developer's shell has. */
export function environment(settings = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(HORARIUM_|DATABASE_URL|PORT$|SMTP_|OIDC_)/.test(name),
  );
  return { ...Object.fromEntries(inherited), LC_ALL: 'C', ...settings };
}

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'horarium-test-'));
}

/** Starts a long-running command, and waits for the line that says it is ready. */
export async function launch(args, ready, env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    env: environment(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        if (ready.test(output)) resolve(undefined);
      });
    }
    child.on('close', (status) => reject(new Error(`Exit status ${status}: ${output}`)));
  });
  return {
    pid: child.pid,
    output: () => output,
    async stop(signal = 'SIGINT') {
      child.kill(signal);
      const [status] = await exited;
      return status;
    },
  };
}

/** The production server, on a free port, with an embedded PostgreSQL of its own. */
export async function startServer({ data = scratchFolder(), port = 0, env = {}, args = [] } = {}) {
  const server = await launch(
    ['serve', '--port', String(port), '--data', data, ...args],
    /ready at \S+\n/,
    env,
  );
  return {
    ...server,
    data,
    url: /ready at (\S+)/.exec(server.output())[1],
    firstLink: /\S+\/link\/\S+/.exec(server.output())?.[0],
    async dispose() {
      await server.stop();
      rmSync(data, { recursive: true, force: true });
    },
  };
}
