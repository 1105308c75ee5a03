import { describe, expect, test } from 'vitest';
import { exampleTerm } from '@/server/presets/example-term';
import { missingRules, neededRuleSets } from '@/server/presets/missing-rules';
import { say } from '../support/terms';

const example = exampleTerm(say);
const without = (...kinds) => ({
  ...example,
  rules: example.rules.filter(({ kind }) => !kinds.includes(kind)),
});
const changed = (kind, change) => ({
  ...example,
  rules: example.rules.map((rule) => (rule.kind === kind ? { ...rule, ...change } : rule)),
});
const room = { id: 'small', name: 'Small', capacity: 20, laboratory: false };

describe('what people have entered never counts for nothing unnoticed', () => {
  test.for([
    ['a term with all its rules', example, []],
    ['marks with no rule', without('marked-slots'), ['availability']],
    [
      'marks whose rule is switched off on purpose',
      changed('marked-slots', { enabled: false }),
      [],
    ],
    [
      'marks of someone whom the rule leaves out',
      changed('marked-slots', { scope: { of: 'professors', ids: ['professor-1'] } }),
      ['availability'],
    ],
    ['laboratory needs with no rule', without('lab-capacity'), ['laboratory']],
    ['a capacity with no rule', { ...example, rooms: [room] }, ['room-capacity']],
    ['only basic rules', { ...example, rules: example.rules.slice(0, 3) }, ['usual']],
  ])('%s', ([, problem, needed]) => {
    expect(neededRuleSets(problem)).toEqual(needed);
    const rules = [...problem.rules, ...needed.flatMap((set) => missingRules(problem, set))];
    expect(neededRuleSets({ ...problem, rules })).toEqual([]);
  });
});

test('the usual rules spread only the classes that no rule spreads yet', () => {
  const problem = changed('min-days-apart', {
    scope: { of: 'lessons', ids: ['logic-1.1', 'logic-1.2', 'society-1.1'] },
  });
  const others = example.classes.map(({ id }) => id).filter((id) => id !== 'logic-1');
  expect(missingRules(problem, 'usual')).toMatchObject([
    { kind: 'min-days-apart', scope: { of: 'classes', ids: others } },
  ]);
});
