import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';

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

export async function runFet(content: string | Buffer, seconds: number): Promise<FetOutcome> {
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
  const seeds = ['10', '11', '12', '20', '21', '22'].map((name) => `--randomseeds${name}=1`);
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

/** The names in one of a file's lists, as written: FET minds the spaces that we trim. */
function writtenNames(file: string, list: string, items: { id: string }[]): Map<string, string> {
  const body = new RegExp(`<${list}>([^]*?)</${list}>`).exec(file)?.[1] ?? '';
  const names = [...body.matchAll(/<Name>([^<]*)<\/Name>/g)].map(([, name]) => name);
  return new Map(items.map(({ id }, position) => [id, names[position]]));
}

/** The original file, untouched but for our timetable's locks, so that FET judges by its own reading of it. */
export function lockedInto(original: string, problem: Problem, { placements }: Timetable): string {
  const days = writtenNames(original, 'Days_List', problem.week.days);
  const periods = writtenNames(original, 'Hours_List', problem.week.periods);
  const rooms = writtenNames(original, 'Rooms_List', problem.rooms);
  const lock = (
    kind: string,
    lessonId: string,
    fields: Record<string, string | undefined>,
  ): string => {
    const children = Object.entries({ Weight_Percentage: '100', Activity_Id: lessonId, ...fields });
    const body = children.map(([name, text]) => `<${name}>${text}</${name}>`).join('');
    return `<ConstraintActivityPreferred${kind}>${body}</ConstraintActivityPreferred${kind}>\n`;
  };
  const times = placements.map(({ lessonId, start }) =>
    start
      ? lock('StartingTime', lessonId, {
          Preferred_Day: days.get(start.day),
          Preferred_Hour: periods.get(start.period),
          Permanently_Locked: 'false',
        })
      : '',
  );
  const places = placements.map(({ lessonId, roomId }) =>
    roomId ? lock('Room', lessonId, { Room: rooms.get(roomId), Permanently_Locked: 'false' }) : '',
  );
  return original
    .replace('</Time_Constraints_List>', (end) => times.join('') + end)
    .replace('</Space_Constraints_List>', (end) => places.join('') + end);
}
