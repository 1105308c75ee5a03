import { badInput } from '@/domain/refusal';
import type { Weights } from '@/domain/score';
import { load } from './disk';
import { exitStatusOf, printJson, printText, reportOn } from './report';
import { printSuspects, type SheetFlags, suspectFields } from './sheet-options';

export interface CheckOptions extends SheetFlags {
  weights?: Weights;
  json?: boolean;
}

export function check(files: string[], options: CheckOptions): number {
  const { problem, timetable, suspects } = load(files, options);
  if (!timetable) throw badInput('files.timetableMissing');
  const assessment = reportOn(problem, timetable);
  if (options.json) printJson(problem, assessment, suspectFields(suspects));
  else {
    printText(problem, assessment);
    printSuspects(suspects);
  }
  return exitStatusOf(assessment);
}
