import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  copyFileSync,
  existsSync,
  fchownSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { badInput } from '@/domain/refusal';
import { isShortOfRoom } from '../full-disk';
import { identityOf } from './folder-lock';
import { findInstalledBinaries, majorVersionOf } from './installed-binaries';
import { preparePackagedBinaries } from './packaged-binaries';
import { type RunOptions, runProgram, STAND_IN } from './run-program';

const USER = 'horarium';
const MOST_STARTS = 20;
const START_PAUSE_MS = 500;

const FIRST_WITH_BUILTIN_LOCALE = 17;
const BUILTIN_LOCALE = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/**
 * Opened by root and then named by way of /proc, the folder needs no reachable parents: the data
 * can stay in a private home, out of the stand-in's sight.
 */
const INHERITS_FOLDER = STAND_IN !== undefined && process.platform === 'linux';

function pathForChild(folder: string): string {
  return INHERITS_FOLDER ? '/proc/self/fd/3' : folder;
}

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
  private readonly folder: string;
  private readonly passwordFile: string;
  /** Remembered, since a start that fails on a full disk may empty the file that holds it. */
  private port = 0;

  /** `binaries` is a folder with `initdb` and `pg_ctl`, in place of those that we would find. */
  constructor(
    private readonly dataFolder: string,
    private binaries?: string,
  ) {
    this.folder = join(dataFolder, 'postgres');
    this.passwordFile = join(dataFolder, 'postgres-password');
  }

  /** Starts it unless it is running already, as it is after Node was killed. Returns its URL. */
  async start(): Promise<string> {
    if (existsSync(join(this.folder, 'PG_VERSION'))) await this.requireSameVersion();
    else await this.explainingFullDisk(this.create());
    const url = await this.explainingFullDisk(this.startOrJoin());
    this.port = Number(new URL(url).port);
    return url;
  }

  /** On a full disk, PostgreSQL cannot even log why it failed. */
  private explainingFullDisk<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch(async (error: unknown) => {
      if (!(await isShortOfRoom(this.dataFolder))) throw error;
      throw badInput('place.file', { name: this.dataFolder, cause: { key: 'serve.diskFull' } });
    });
  }

  private async startOrJoin(): Promise<string> {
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
    if (pid === undefined || identityOf(pid) === undefined)
      await this.explainingFullDisk(this.startOn(this.port));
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
    const log = join(this.folder, 'server.log');
    const explain = (): string =>
      existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').slice(-4).join('\n') : '';
    const logForChild = INHERITS_FOLDER
      ? join(pathForChild(this.folder), 'server.log')
      : 'server.log';
    const args = ['start', '--wait', '--silent', `--log=${logForChild}`, '-o', options];
    await this.run('pg_ctl', this.folder, args, { explain });
  }

  async stop(): Promise<void> {
    const pid = this.postmaster();
    if (pid !== undefined && identityOf(pid) !== undefined)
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

  /** Another major version can neither read the folder nor harm it, but says so obscurely. */
  private async requireSameVersion(): Promise<void> {
    const found = parseInt(readFileSync(join(this.folder, 'PG_VERSION'), 'utf8'));
    const ours = await this.version();
    // An unreadable number is damage, which PostgreSQL describes better.
    if (found && found !== ours)
      throw badInput('serve.otherPostgres', {
        found: String(found),
        ours: String(ours),
        data: this.dataFolder,
        folder: this.folder,
      });
  }

  private async version(): Promise<number> {
    return majorVersionOf(await this.program('pg_ctl'));
  }

  /** Made aside and then renamed, so that an interrupted first start leaves nothing half made. */
  private async create(): Promise<void> {
    const scratch = `${this.folder}-new`;
    rmSync(scratch, { recursive: true, force: true });
    mkdirSync(scratch, { mode: 0o700 });
    if (STAND_IN) chownSync(scratch, STAND_IN.uid, STAND_IN.gid);
    // One that is there already may be that of a cluster which was moved aside.
    if (!statSync(this.passwordFile, { throwIfNoEntry: false })?.size)
      writeFileSync(this.passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 });
    const locale = (await this.version()) >= FIRST_WITH_BUILTIN_LOCALE ? BUILTIN_LOCALE : [];
    const input = STAND_IN && this.openPasswordFor(STAND_IN);
    const args = [
      `--username=${USER}`,
      `--pwfile=${STAND_IN ? '/dev/fd/0' : resolve(this.passwordFile)}`,
      '--auth-host=scram-sha-256',
      '--auth-local=reject',
      '--encoding=UTF8',
      '--locale=C',
      ...locale,
    ];
    try {
      await this.run('initdb', scratch, args, { input });
    } finally {
      if (input !== undefined) closeSync(input);
    }
    renameSync(scratch, this.folder);
  }

  /** The stand-in cannot read our password file. It gets a copy that is open but has no name. */
  private openPasswordFor({ uid, gid }: { uid: number; gid: number }): number {
    const copy = `${this.passwordFile}-new`;
    copyFileSync(this.passwordFile, copy);
    const descriptor = openSync(copy, 'r');
    rmSync(copy);
    fchownSync(descriptor, uid, gid);
    return descriptor;
  }

  private async program(name: string): Promise<string> {
    this.binaries ??=
      (await findInstalledBinaries()) ??
      preparePackagedBinaries(this.dataFolder, STAND_IN !== undefined);
    return resolve(this.binaries, name);
  }

  private async run(
    program: string,
    folder: string,
    args: string[],
    options?: RunOptions,
  ): Promise<void> {
    const folderToInherit = INHERITS_FOLDER ? openSync(folder, 'r') : undefined;
    try {
      await runProgram(await this.program(program), ['-D', pathForChild(folder), ...args], {
        ...options,
        // Before version 16, these programs fail in a working folder that they cannot reach by name.
        cwd: INHERITS_FOLDER ? '/' : folder,
        thirdFile: folderToInherit,
      });
    } finally {
      if (folderToInherit !== undefined) closeSync(folderToInherit);
    }
  }
}
