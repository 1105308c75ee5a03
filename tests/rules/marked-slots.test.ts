import { expect, test } from 'vitest';
import { findings, slot } from '../support/terms';

test("counts a professor's lessons in the slots with that mark only", () => {
  const availability = [
    { ...slot('Mon 1'), mark: 'rather-not' },
    { ...slot('Mon 2'), mark: 'cannot' },
  ];
  const professors = [
    { id: 'Ana', name: 'Ana', availability },
    { id: 'Bia', name: 'Bia' },
  ];
  const rule = {
    kind: 'marked-slots',
    scope: { of: 'professors' },
    params: { mark: 'rather-not' },
  };
  expect(
    findings(rule, { A1: 'Mon 1 Ana', B1: 'Mon 2 Ana', C1: 'Mon 1 Bia' }, { professors }),
  ).toEqual([[1, 'Prof. Ana has A on Mon 1, which they marked “Rather not”.']]);
});
