import { spawnSync } from 'node:child_process';
import { BIN, environment } from './server';

export function horarium(args, env = {}, bin = BIN) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    encoding: 'utf8',
    env: environment(env),
  });
  return {
    status,
    stdout,
    stderr,
    json: args.includes('--json') && stdout ? JSON.parse(stdout) : undefined,
  };
}
