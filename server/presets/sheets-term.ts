import type { Problem } from '@/domain/problem';
import { parseProblem } from '@/server/solver/parse-problem';
import { lunchBreak, ROOM_RULES, USUAL_RULES } from './usual-rules';
import type { Say } from './usual-week';

/** Gives a term that was made from spreadsheets alone the department's usual rules. */
export function withUsualRules(term: Problem, say: Say): Problem {
  const hasLabRooms = term.rooms.some(({ laboratory }) => laboratory);
  const roomRules = ROOM_RULES.filter(({ kind }) =>
    kind === 'lab-rooms' ? hasLabRooms : term.rooms.length > 0,
  );
  // Real laboratories take the place of the one that is otherwise assumed.
  const usual = USUAL_RULES.filter(({ kind }) => kind !== 'lab-capacity' || !hasLabRooms);
  const rules = [...usual, lunchBreak(say), ...roomRules];
  return parseProblem({
    ...term,
    rules: rules.map((rule, position) => ({ id: `rule-${position + 1}`, ...rule })),
  });
}
