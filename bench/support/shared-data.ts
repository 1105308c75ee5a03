import { existsSync, readFileSync } from 'node:fs';
import { DEFAULT_WEIGHTS } from '@/domain/score';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { type Contents, readFiles } from '@/server/formats/read-files';
import { packagePath } from '@/server/package-path';

export const THESIS_WEIGHTS = '50,20,1,20';

export interface RealTerm {
  name: string;
  file: string;
  thesisBest: number;
  optimum: number;
}

/** Reference costs are rounded, the thesis's to two decimals. */
export function isAtMost(run: { feasible: boolean; cost: number }, reference: number): boolean {
  return run.feasible && run.cost <= reference + 0.005;
}

/** A path in the data folder beside the checkout; the suite is skipped if it is not there. */
export function sharedData(relative: string): string {
  const path = packagePath(`../shared/data/${relative}`);
  if (existsSync(path)) return path;
  console.log(`Skipped: ../shared/data/${relative} is not there.`);
  process.exit(0);
}

/** The cells of a folder's table of reference figures, without its header. */
export function referenceRows(folder: string): string[][] {
  const text = readFileSync(sharedData(`${folder}/reference.csv`), 'utf8');
  const [, ...rows] = text.trim().split(/\r?\n/);
  return rows.map((row) => row.split(','));
}

export function realTerms(): RealTerm[] {
  return referenceRows('dcc').map(([name, , thesisBest, optimum]) => {
    return {
      name,
      file: sharedData(`dcc/dcc-${name}.m-fet.xml`),
      thesisBest: Number(thesisBest),
      optimum: Number(optimum),
    };
  });
}

/** A real term, at the thesis's weights, with the timetable that its department made by hand. */
export function readRealTerm(name: string): Required<Contents> {
  const files = ['xml', 'solutions.json'].map((ending) =>
    sharedData(`dcc/dcc-${name}.m-fet.${ending}`),
  );
  const { problem, timetable = EMPTY_TIMETABLE } = readFiles(
    files.map((file) => ({ name: file, bytes: readFileSync(file) })),
  );
  return { problem: { ...problem, weights: DEFAULT_WEIGHTS }, timetable };
}
