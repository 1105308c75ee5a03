import type { Assessment } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { headlinesOf, type Summary } from '@/domain/summary';
import type { Timetable } from '@/domain/timetable';
import { describeUnhonoured } from '@/domain/unhonoured';
import type { Workload } from '@/domain/workload';
import { codedTitleOf, WorkloadWords } from '@/domain/workload-words';
import { assess } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { summaryOf } from '@/server/solver/workload/summary';
import { workloadOf } from '@/server/solver/workload/workload';
import { EXIT, say, tell } from './terminal';

export interface Report extends Assessment {
  summary: Summary;
  workload: Workload;
}

export function reportOn(problem: Problem, timetable: Timetable): Report {
  const model = compile(problem);
  const assignment = toAssignment(model.instance, timetable);
  const assessment = assess(model, assignment);
  return {
    ...assessment,
    summary: summaryOf(model, assignment, assessment.violations),
    workload: workloadOf(model.instance, assignment),
  };
}

export function printJson(
  { unhonoured }: Problem,
  { score, violations, summary, workload }: Report,
  extra: object = {},
): void {
  const notEnforced = unhonoured.map((item) => ({
    ...item,
    message: say(describeUnhonoured(item)),
  }));
  const explained = violations.map(({ sentence, ...violation }) => ({
    ...violation,
    message: say(sentence),
  }));
  const result = {
    ...score,
    violations: explained,
    unhonoured: notEnforced,
    summary: {
      ...summary,
      broken: summary.broken.count,
      worst: summary.worst && { ...summary.worst, firstUnmet: undefined },
    },
    hours: workload.professors.map(({ professorId, name, hours, least, most, duties }) => ({
      professorId,
      name,
      hours,
      least,
      most,
      classIds: duties.map(({ classId }) => classId),
    })),
    vacancies: workload.vacancies.map(({ classId, codes, title, hours }) => ({
      classId,
      codes,
      title,
      hours,
    })),
    ...extra,
  };
  console.log(JSON.stringify(result, null, 2));
}

/** Each professor's hours if anyone has limits, and the vacancies if there are any. */
function printHours(workload: Workload): void {
  const words = new WorkloadWords({ workload, wishes: null, changes: null }, say);
  if (workload.professors.some((load) => words.limits(load) !== '')) {
    tell('workload.title');
    for (const load of workload.professors) {
      const parts = [
        words.hours(load.hours),
        words.limits(load),
        words.standing(load),
        words.days(load),
      ];
      console.log(`  ${load.name}: ${parts.filter(Boolean).join(' · ')}`);
    }
  }
  if (workload.vacancies.length > 0) tell('workload.toBeHired');
  for (const duty of workload.vacancies)
    console.log(
      `  ${codedTitleOf(duty)}: ${[words.hours(duty.hours), ...words.times(duty)].join(' · ')}`,
    );
}

export function printText(
  { unhonoured }: Problem,
  { score, violations, summary, workload }: Report,
): void {
  for (const { topic, figure, detail } of headlinesOf(summary))
    tell('summary.line', { topic: { key: `summary.topics.${topic}` }, figure, detail });
  console.log();
  printHours(workload);
  for (const [tier, found] of groupBy(violations, (violation) => violation.tier)) {
    tell(`tiers.${tier}`);
    for (const { sentence } of found) console.log(`  ${say(sentence)}`);
  }
  if (unhonoured.length > 0) tell('unhonoured.title');
  for (const item of unhonoured) console.log(`  ${say(describeUnhonoured(item))}`);
  tell('cli.score', { ...score, feasible: String(score.feasible) });
}

export function exitStatusOf({ score }: Assessment): number {
  return score.feasible ? EXIT.feasible : EXIT.notFeasible;
}
