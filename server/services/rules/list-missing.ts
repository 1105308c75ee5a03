import { ruleSchema } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { loadProblem } from '@/server/db/term-store';
import {
  missingRules,
  neededRuleSets,
  type NeededSet,
  type RuleSet,
} from '@/server/presets/missing-rules';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export interface MissingRules {
  needed: NeededSet[];
  /** What the thesis's rules would add, and what a department's would. */
  usual: Sentence[];
  department: Sentence[];
}

export function listMissing(context: Context, { termId }: TermInput): Promise<MissingRules> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const problem = await loadProblem(tx, term);
    const describe = ruleDescriber(problem);
    const lacking = (set: RuleSet): Sentence[] =>
      missingRules(problem, set).map((draft) =>
        describe(ruleSchema.parse({ ...draft, id: draft.kind })),
      );
    return {
      needed: neededRuleSets(problem),
      usual: lacking('usual'),
      department: lacking('department'),
    };
  });
}
