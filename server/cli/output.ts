import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { badInput, isRefusal } from '@/domain/refusal';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { type Exported, exportFile } from '@/server/formats/export-file';
import { NameList } from '@/server/formats/name-list';
import type { Contents } from '@/server/formats/read-files';
import { idFor } from '@/server/formats/sheets/register';
import type { Selection } from '@/domain/handout';
import type { Problem } from '@/domain/problem';
import { forMeeting, type WorkloadTable } from '@/domain/workload-words';
import { requireTimetable } from '@/server/formats/write-file';
import { compile } from '@/server/solver/scoring/compile';
import { workloadWithWishes } from '@/server/solver/workload/table';
import { onDisk } from './disk';
import { type OutputOptions, PERSPECTIVES } from './output-options';
import { locale, showProgress, warn } from './terminal';

function selectionOf(problem: Problem, { by, only }: OutputOptions): Selection {
  const of = by && PERSPECTIVES[by];
  if (only === undefined) return { of };
  if (!of || of === 'department') throw badInput('cli.onlyNeedsBy');
  const names = new NameList(of, '');
  for (const { id, name } of problem[of]) names.declare(name, id);
  return { of, id: names.idOf(only) };
}

function workloadFor(
  contents: Contents,
  { workload, levels }: OutputOptions,
): WorkloadTable | undefined {
  if (levels && !workload) throw badInput('workload.levelsNeedWorkload');
  if (!workload) return undefined;
  const table = {
    ...workloadWithWishes(compile(contents.problem), requireTimetable(contents)),
    changes: null,
  };
  return levels ? table : forMeeting(table);
}

function written(
  name: string,
  { problem, timetable }: Contents,
  options: OutputOptions,
  onProgress?: (share: number) => void,
): Promise<Exported> {
  const [startsOn, endsOn] = options.dates ?? [problem.startsOn, problem.endsOn];
  const contents = { problem: { ...problem, startsOn, endsOn }, timetable };
  return exportFile(
    name,
    contents,
    {
      workload: workloadFor(contents, options),
      selection: selectionOf(problem, options),
      locale,
      timeZone: options.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
      captions: [],
      calendarId: idFor(`${problem.institution} ${problem.name}`, () => false),
      sequence: 0,
    },
    onProgress,
  ).catch((error: unknown) => {
    // Here the cure is a flag, not a page.
    throw isRefusal(error) && error.sentence.key === 'exports.noDates'
      ? badInput('cli.needsDates')
      : error;
  });
}

/** So that a long solve is not lost to a mistyped name. */
export async function requireWritable(
  name: string,
  problem: Problem,
  options: OutputOptions,
): Promise<void> {
  selectionOf(problem, options);
  await written(
    name,
    { problem, timetable: EMPTY_TIMETABLE },
    { ...options, by: 'department', only: undefined },
  );
  onDisk(name, () => {
    if (existsSync(name) && statSync(name).isDirectory())
      throw badInput('cli.diskError', { code: 'EISDIR' });
    accessSync(existsSync(name) ? name : dirname(name), constants.W_OK);
  });
}

export async function save(
  name: string,
  contents: Contents,
  options: OutputOptions,
): Promise<void> {
  let shown = 0;
  const { content, losses } = await written(name, contents, options, (share) => {
    const percent = Math.floor(100 * share);
    if (percent > shown) showProgress({ key: 'work.writing', values: { name, percent } });
    shown = percent;
  }).finally(showProgress);
  onDisk(name, () => writeFileSync(name, content));
  warn(losses.map((cause) => ({ key: 'place.file', values: { name, cause } })));
}
