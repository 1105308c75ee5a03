import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { badInput } from '@/domain/refusal';
import { prepareBinaries } from './binaries';
import { identityOf } from './folder-lock';

const USER = 'horarium';
const MOST_STARTS = 20;
const START_PAUSE_MS = 500;

/** PostgreSQL refuses to run as root, so root runs it as "nobody". */
const STAND_IN = { uid: 65_534, gid: 65_534 };

/** The one wanted, if it is free. */
async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort(0);
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A PostgreSQL of our own in a data folder, on a loopback port, behind a generated password. */
export class Cluster {
  private readonly asRoot = process.getuid?.() === 0;
  private readonly folder: string;
  private readonly passwordFile: string;
  private readonly binaries: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'postgres');
    this.passwordFile = join(dataFolder, 'postgres-password');
    this.binaries = prepareBinaries(dataFolder, this.asRoot);
  }

  /** Starts it unless it is running already, as it is after Node was killed. Returns its URL. */
  async start(): Promise<string> {
    if (!existsSync(join(this.folder, 'PG_VERSION'))) await this.create();
    // After a crash the old one may still be recovering, or its last processes leaving.
    for (let tries = 1; ; tries++) {
      const running = await this.runningUrl();
      if (running) return running;
      try {
        // The same port as before, so that workers on this database outlast a restart of the server.
        const port = await freePort(this.lastPort());
        await this.startOn(port);
        return this.urlAt(port);
      } catch (error) {
        if (tries === MOST_STARTS) throw error;
        await delay(START_PAUSE_MS);
      }
    }
  }

  /** Starts it again where it was, if its process is gone. */
  async revive(): Promise<void> {
    const pid = this.postmaster();
    if (pid === undefined || identityOf(pid) === undefined) await this.startOn(this.lastPort());
  }

  private postmaster(): number | undefined {
    const pidFile = join(this.folder, 'postmaster.pid');
    return (existsSync(pidFile) && parseInt(readFileSync(pidFile, 'utf8'))) || undefined;
  }

  private lastPort(): number {
    const options = join(this.folder, 'postmaster.opts');
    return existsSync(options)
      ? Number(/"-p" "(\d+)"/.exec(readFileSync(options, 'utf8'))?.[1] ?? 0)
      : 0;
  }

  private async startOn(port: number): Promise<void> {
    const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
    await this.run('pg_ctl', this.folder, [
      'start',
      '--wait',
      '--silent',
      '--log=server.log',
      '-o',
      options,
    ]).catch((error: unknown) => {
      const log = join(this.folder, 'server.log');
      throw existsSync(log)
        ? badInput('serve.postgresFailed', {
            detail: readFileSync(log, 'utf8').trim().split('\n').slice(-4).join('\n'),
          })
        : error;
    });
  }

  async stop(): Promise<void> {
    if (existsSync(join(this.folder, 'postmaster.pid')))
      await this.run('pg_ctl', this.folder, ['stop', '--wait', '--silent', '--mode=fast']);
  }

  /** Its URL, if it is running and answers. */
  async runningUrl(): Promise<string | undefined> {
    const pidFile = join(this.folder, 'postmaster.pid');
    const port = existsSync(pidFile) ? Number(readFileSync(pidFile, 'utf8').split('\n')[3]) : NaN;
    if (!port) return undefined;
    const client = new pg.Client({
      connectionString: this.urlAt(port),
      connectionTimeoutMillis: 3000,
    });
    try {
      await client.connect();
      return this.urlAt(port);
    } catch {
      return undefined;
    } finally {
      await client.end();
    }
  }

  private urlAt(port: number): string {
    return `postgres://${USER}:${readFileSync(this.passwordFile, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }

  /** Made aside and then renamed, so that an interrupted first start leaves nothing half made. */
  private async create(): Promise<void> {
    const scratch = `${this.folder}-new`;
    rmSync(scratch, { recursive: true, force: true });
    mkdirSync(scratch, { mode: 0o700 });
    const password = randomBytes(24).toString('hex');
    writeFileSync(this.passwordFile, password, { mode: 0o600 });
    if (this.asRoot) chownSync(scratch, STAND_IN.uid, STAND_IN.gid);
    // The stand-in cannot read our password file, so the password is set once the cluster exists.
    await this.run('initdb', scratch, [
      `--username=${USER}`,
      '--auth-host=scram-sha-256',
      '--auth-local=reject',
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ]);
    await this.run(
      'postgres',
      scratch,
      ['-c', 'exit_on_error=true', 'postgres'],
      `alter role ${USER} password '${password}'\n`,
    );
    renameSync(scratch, this.folder);
  }

  private async run(program: string, folder: string, args: string[], input = ''): Promise<void> {
    // Entered as root and then named by way of /proc, the folder needs no reachable parents:
    // the data can stay in a private home, out of every other "nobody" process's sight.
    const path = this.asRoot && process.platform === 'linux' ? '/proc/self/cwd' : folder;
    const child = spawn(
      join(this.binaries, program),
      [...(program === 'postgres' ? ['--single'] : []), '-D', path, ...args],
      {
        cwd: folder,
        stdio: ['pipe', 'ignore', 'pipe'],
        // In its own process group, so that Ctrl-C reaches Node alone.
        detached: true,
        windowsHide: true,
        ...(this.asRoot ? STAND_IN : {}),
      },
    );
    child.stdin.on('error', () => undefined).end(input);
    let detail = '';
    child.stderr.on('data', (chunk: Buffer) => (detail += chunk.toString()));
    await once(child, 'exit');
    child.stderr.destroy();
    if (child.exitCode !== 0) throw badInput('serve.postgresFailed', { detail: detail.trim() });
  }
}
