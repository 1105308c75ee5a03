// Installs Horarium as a stranger would, outside the checkout, and has it do its main job.
// Usage: node scripts/check-installation.js [pack] [git]. As root, it tries an ordinary user too.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { ROOT } from './steps.js';

const NOBODY = { uid: 65_534, gid: 65_534 };
const scratch = mkdtempSync(join(tmpdir(), 'horarium-installation-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
chmodSync(scratch, 0o755);
// Node itself may be in a home that others cannot enter.
const node = join(scratch, 'node');
cpSync(process.execPath, node);
cpSync(join(ROOT, 'tests/fixtures/sheets'), scratch, { recursive: true });

/** @type {Record<string, () => string>} */
const SOURCES = {
  pack: () => {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: ROOT });
    return join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? '');
  },
  git: () => `git+${pathToFileURL(ROOT).href}`,
};

/**
 * @param {string} address
 * @param {string} procedure
 * @param {object} input
 * @returns {Promise<void>}
 */
async function call(address, procedure, input) {
  const headers = { 'Content-Type': 'application/json' };
  const body = JSON.stringify({ json: input });
  const response = await fetch(`${address}/api/trpc/${procedure}`, {
    method: 'POST',
    headers,
    body,
  });
  assert.equal(response.status, 200, await response.text());
}

/**
 * @param {string} bin
 * @param {import('node:child_process').SpawnOptions} user
 * @returns {Promise<void>}
 */
async function checkServe(bin, user) {
  const server = spawn(node, [bin, 'serve', '--port', '0'], {
    ...user,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    let link = '';
    for await (const line of createInterface(server.stdout)) {
      link ||= /\S+\/link\/\S+/.exec(line)?.[0] ?? '';
      if (line.includes('ready at')) break;
    }
    const { origin, pathname } = new URL(link);
    const script = /src="(\/_next\/[^"]+\.js)"/.exec(await (await fetch(link)).text());
    assert.equal((await fetch(origin + (script?.[1] ?? '/no-script'))).status, 200);
    await call(origin, 'accounts.createFirst', {
      token: pathname.split('/').at(-1),
      name: 'First',
      email: 'first@example.edu',
      password: 'a long enough password',
      departmentName: 'Computing',
      timeZone: 'America/Sao_Paulo',
    });
    execFileSync(node, [bin, 'backup', 'all.gz'], user);
  } finally {
    server.kill('SIGTERM');
  }
  assert.deepEqual(await exited, [0, null]);
}

for (const source of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  const prefix = join(scratch, source);
  const options = ['--prefix', prefix, '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', ...options, SOURCES[source]()], {
    cwd: scratch,
    stdio: 'inherit',
  });
  const bin = join(prefix, 'node_modules/.bin/horarium');
  for (const who of process.getuid?.() === 0 ? [{}, NOBODY] : [{}]) {
    const home = join(prefix, 'uid' in who ? 'nobody' : 'own');
    mkdirSync(home);
    if ('uid' in who) chownSync(home, NOBODY.uid, NOBODY.gid);
    const user = {
      ...who,
      cwd: home,
      env: { ...process.env, HOME: home, DATABASE_URL: '', HORARIUM_DATA: '' },
    };
    const sheets = ['classes.csv', 'preferences.csv'].map((name) => join(scratch, name));
    execFileSync(node, [bin, 'solve', ...sheets, '--time', '3', '--out', 'week.pdf'], user);
    await checkServe(bin, user);
    console.log(
      `From ${source}, as ${'uid' in who ? 'an ordinary user' : 'oneself'}: solve, serve and backup work.`,
    );
  }
}
