import type { Assessment } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { describeUnhonoured } from '@/domain/unhonoured';
import { EXIT, say, tell } from './terminal';

export function printJson(
  { unhonoured }: Problem,
  { score, violations }: Assessment,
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
  console.log(
    JSON.stringify({ ...score, violations: explained, unhonoured: notEnforced, ...extra }, null, 2),
  );
}

export function printText({ unhonoured }: Problem, { score, violations }: Assessment): void {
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
