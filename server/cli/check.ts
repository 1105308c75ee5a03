import { badInput } from '@/domain/refusal';
import type { Weights } from '@/domain/score';
import { load } from './disk';
import { exitStatusOf, printJson, printText, reportOn } from './report';

export function check(files: string[], options: { weights?: Weights; json?: boolean }): number {
  const { problem, timetable } = load(files, options.weights);
  if (!timetable) throw badInput('files.timetableMissing');
  const assessment = reportOn(problem, timetable);
  if (options.json) printJson(problem, assessment);
  else printText(problem, assessment);
  return exitStatusOf(assessment);
}
