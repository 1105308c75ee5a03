import { ruleSchema } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { loadProblem } from '@/server/db/term-store';
import { missingRules, neededRuleSets, type RuleSet } from '@/server/presets/missing-rules';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export interface MissingRules {
  needed: RuleSet[];
  /** What the usual preset would add. */
  usual: Sentence[];
}

export function listMissing(context: Context, { termId }: TermInput): Promise<MissingRules> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const problem = await loadProblem(tx, term);
    const describe = ruleDescriber(problem);
    return {
      needed: neededRuleSets(problem),
      usual: missingRules(problem, 'usual').map((draft) =>
        describe(ruleSchema.parse({ ...draft, id: draft.kind })),
      ),
    };
  });
}
