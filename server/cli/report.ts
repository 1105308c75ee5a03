import type { Assessment } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import { EXIT, say, tell } from './terminal';

export function printJson({ score, violations }: Assessment, extra: object = {}): void {
  const explained = violations.map(({ sentence, ...violation }) => ({
    ...violation,
    message: say(sentence),
  }));
  console.log(JSON.stringify({ ...score, violations: explained, ...extra }, null, 2));
}

export function printText({ score, violations }: Assessment): void {
  for (const [tier, found] of groupBy(violations, (violation) => violation.tier)) {
    tell(`tiers.${tier}`);
    for (const { sentence } of found) console.log(`  ${say(sentence)}`);
  }
  tell('cli.score', { ...score, feasible: String(score.feasible) });
}

export function exitStatusOf({ score }: Assessment): number {
  return score.feasible ? EXIT.feasible : EXIT.notFeasible;
}
