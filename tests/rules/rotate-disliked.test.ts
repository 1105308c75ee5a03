import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings } from '../support/terms';

test('counts a subject that is both disliked and taught again', () => {
  const rule = {
    kind: 'rotate-disliked',
    scope: { of: 'professors' },
    params: { level: 'indifferent' },
  };
  const places = { A: 'Mon 1 Ana', B: 'Mon 2 Ana', C: 'Mon 3 Ana' };
  const preferences = Object.entries({ A: 'low', B: 'high', C: 'low' }).map(
    ([subjectId, level]) => ({ subjectId, level }),
  );
  const professors = { Ana: { preferences, previousSubjectIds: ['A', 'B'] } };
  expect(findings(rule, places, withFacts(places, { professors }))).toEqual([
    [1, 'Prof. Ana has A for a second term running, and would rather not.'],
  ]);
});
