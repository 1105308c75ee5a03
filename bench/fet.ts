import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '@/domain/problem';
import type { Score } from '@/domain/score';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { writeFet } from '@/server/formats/fet/write-fet';
import { type Contents, readFiles } from '@/server/formats/read-files';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { Search } from '@/server/solver/search/search';
import { horarium } from './support/command';
import { fetExamples, lockedInto, runFet } from './support/fet';
import { against, rounded } from './support/figures';
import { runParts } from './support/parts';
import { scratchFolder } from './support/scratch';
import { sharedData } from './support/shared-data';

/** A spread of universities and schools, all of which FET solves. */
const CHOSEN = [
  'ET2012-2013-S1',
  'ET2012-2013-S2',
  'Horario_ISJ',
  'Brazil',
  'EEBLJ-Noturno',
  'input_Lectures_40',
  'timetable_July_Nov_09_9',
  'MED_2019-20-1',
  'REVA-UNIVERSITY_JANUARY2016',
  'TelPolytech_even',
  'TelPolytech_odd',
  'Sharif',
  'Computers-Craiova',
  'Khartoum-2010-02-13',
  'Hopwood',
];

const examples = fetExamples();
if (examples.length === 0) {
  console.log('Skipped: the fet and fet-data packages are not installed.');
  process.exit(0);
}
const out = join(scratchFolder(), 'ours.json');

function read(name: string, bytes: Buffer = readFileSync(name)): Contents {
  return readFiles([{ name, bytes }]);
}

function openAll(): void {
  const newer = ['6.28', '7.8'].map((version) => sharedData(`fet-newer/school-${version}.fet`));
  const files = [...examples, ...newer].map((file) => {
    const began = performance.now();
    const { problem } = read(file);
    const seconds = (performance.now() - began) / 1000;
    const again = read(file, Buffer.from(writeFet(problem, undefined, []))).problem;
    // A random timetable breaks nearly every rule, so a rule that changed would show.
    const { timetable } = new Search(compile(problem), { from: EMPTY_TIMETABLE, seed: 1 }).best();
    const [before, after] = [problem, again].map((term) => assessTimetable(term, timetable).score);
    const isKept = isDeepStrictEqual(before, after);
    if (!isKept) console.log(`${basename(file)} changed in export`);
    return { seconds, isKept };
  });
  against('slowest file to open, s', Math.max(...files.map(({ seconds }) => seconds)), {
    atMost: 5,
  });
  against('files unchanged by export', files.filter(({ isKept }) => isKept).length, {
    atLeast: files.length,
  });
}

interface Race {
  name: string;
  /** Seconds to a feasible timetable, start-up and reading included; null if there was none. */
  fet: number | null;
  ours: number | null;
  fetScore?: Score;
  /** Whether FET takes our timetable; null where the file holds what we do not honour. */
  accepted: boolean | null;
}

/** FET retries a locked activity until chance lets it past its soft rules, so it can stall on a rough timetable. */
async function isAccepted(file: string, problem: Problem, seconds: number): Promise<boolean> {
  const acceptsOut = async (): Promise<boolean> => {
    const { timetable = EMPTY_TIMETABLE } = read(out);
    const locked = lockedInto(readFileSync(file, 'utf8'), problem, timetable);
    return (await runFet(locked, 5)).solved !== undefined;
  };
  if (await acceptsOut()) return true;
  console.log(`FET did not take our first ${basename(file)}; trying the one of a full run.`);
  horarium('solve', file, '--time', seconds, '--seed', 1, '--out', out);
  return acceptsOut();
}

async function race(file: string, seconds: number): Promise<Race> {
  const { problem } = read(file);
  const { solved, seconds: fetSeconds } = await runFet(readFileSync(file), seconds);

  const began = performance.now();
  const run = horarium(
    'solve',
    file,
    '--first-feasible',
    '--time',
    seconds,
    '--seed',
    1,
    '--out',
    out,
  );
  const ours = run.feasible ? rounded((performance.now() - began) / 1000) : null;
  const isComparable = problem.unhonoured.length === 0;
  return {
    name: basename(file, '.fet'),
    fet: solved ? rounded(fetSeconds) : null,
    ours,
    fetScore:
      solved && assessTimetable(problem, read(file, solved).timetable ?? EMPTY_TIMETABLE).score,
    accepted: run.feasible && isComparable ? await isAccepted(file, problem, seconds) : null,
  };
}

function reportAgreement(races: Race[]): void {
  const refused = races.filter(({ accepted }) => accepted === false);
  const disputed = races.filter(({ fetScore }) => fetScore?.feasible === false);
  for (const { name } of refused) console.log(`FET refuses our ${name}`);
  for (const { name } of disputed) console.log(`We refuse FET's ${name}`);
  console.log(`FET accepts ${races.filter(({ accepted }) => accepted).length} of ours.`);
  against('our timetables that FET refuses', refused.length, { atMost: 0 });
  against("FET's timetables that we refuse", disputed.length, { atMost: 0 });
}

async function solveChosen(): Promise<void> {
  const rows: (Race & { fetCost: number; ourCost: number })[] = [];
  for (const file of examples.filter((path) => CHOSEN.includes(basename(path, '.fet')))) {
    const result = await race(file, 30);
    const fetCost = rounded(result.fetScore?.cost ?? Infinity);
    // The run ends as soon as it is as good as FET's.
    const target = ['--target', result.fetScore?.cost ?? 0];
    const { feasible, cost } = horarium('solve', file, '--time', 30, '--seed', 1, ...target);
    rows.push({ ...result, fetCost, ourCost: feasible ? rounded(cost) : NaN });
  }
  console.table(rows, ['name', 'fet', 'ours', 'fetCost', 'ourCost']);
  reportAgreement(rows);
  const wins = rows.filter(({ ourCost, fetCost }) => ourCost <= fetCost);
  against("solved in 30 s at no more than FET's cost", wins.length, { atLeast: CHOSEN.length });
}

async function solveAll(): Promise<void> {
  const races: Race[] = [];
  for (const file of examples) {
    const result = await race(file, 10);
    console.log(`${result.name}: FET ${result.fet ?? '-'}, ours ${result.ours ?? '-'}`);
    races.push(result);
  }
  const count = (solver: 'fet' | 'ours'): number =>
    races.filter((result) => result[solver] !== null).length;
  console.log(`Of ${races.length} in 10 s, FET solves ${count('fet')} and we ${count('ours')}.`);
  reportAgreement(races);
}

await runParts({ open: openAll, chosen: solveChosen, all: solveAll });
