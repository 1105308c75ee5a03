import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { writeFet } from '@/server/formats/fet/write-fet';

/** The official examples that Debian's `fet-data` installs; none if it, or `fet-cl`, is missing. */
export function fetExamples(): string[] {
  try {
    execFileSync('fet-cl', ['--version'], { stdio: 'ignore' });
    return execFileSync('dpkg', ['-L', 'fet-data'], { encoding: 'utf8' })
      .split('\n')
      .filter((path) => /official.*\.fet$/.test(path));
  } catch {
    return [];
  }
}

export interface FetOutcome {
  seconds: number;
  /** The input with every activity locked, if FET found a timetable. */
  solved?: Buffer;
  output: string;
}

export async function runFet(
  content: string | Buffer,
  seconds: number,
  seed = 1,
): Promise<FetOutcome> {
  const folder = mkdtempSync(join(tmpdir(), 'horarium-fet-'));
  writeFileSync(join(folder, 'term.fet'), content);
  const tables = [
    'conflicts',
    'sstatistics',
    'sxml',
    'sdayshorizontal',
    'sdaysvertical',
    'stimehorizontal',
    'stimevertical',
  ];
  const seeds = ['10', '11', '12', '20', '21', '22'].map((name) => `--randomseeds${name}=${seed}`);
  const args = [
    '--inputfile=term.fet',
    `--timelimitseconds=${seconds}`,
    '--htmllevel=0',
    ...seeds,
    ...tables.map((table) => `--writetimetable${table}=false`),
  ];
  const began = performance.now();
  const { stdout } = await promisify(execFile)('fet-cl', args, {
    cwd: folder,
    timeout: (seconds + 2) * 1000,
    maxBuffer: 2 ** 28,
  }).catch((error: unknown) => ({ stdout: String((error as { stdout?: string }).stdout) }));
  const result = join(folder, 'timetables', 'term', 'term_data_and_timetable.fet');
  const outcome = {
    seconds: (performance.now() - began) / 1000,
    output: stdout,
    solved: stdout.includes('successful') && existsSync(result) ? readFileSync(result) : undefined,
  };
  rmSync(folder, { recursive: true });
  return outcome;
}

/** The original file, untouched but for our timetable's locks, so that FET judges by its own reading of it. */
export function lockedInto(original: string, problem: Problem, timetable: Timetable): string {
  const ours = writeFet(
    { ...problem, rules: problem.rules.filter(({ kind }) => kind === 'no-clashes') },
    timetable,
    [],
  );
  const locks = (element: string): string =>
    (ours.match(new RegExp(`<${element}>[^]*?</${element}>`, 'g')) ?? []).join('\n');
  return original
    .replace(
      '</Time_Constraints_List>',
      (end) => locks('ConstraintActivityPreferredStartingTime') + end,
    )
    .replace('</Space_Constraints_List>', (end) => locks('ConstraintActivityPreferredRoom') + end);
}
