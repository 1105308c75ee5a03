import type { Assessment } from '@/domain/assessment';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import { givingWay } from '@/domain/give-way';
import { isLarge } from '@/server/pool/assistant';
import type { AnswerTo, DetailOf } from '@/server/pool/assistant-thread';
import { assessmentOf, RECKONINGS } from '@/server/pool/reckonings';
import { fitTimetable } from '@/server/solver/model/assignment';
import { compileRules, type Model } from '@/server/solver/scoring/compile';
import { Instance } from '@/server/solver/model/instance';
import { rulesInForce } from '@/server/solver/scoring/rules-in-force';
import { askerIn } from './asker';
import type { Context } from './context';

const instances = new WeakMap<Problem, Instance>();
const models = new WeakMap<Problem, Model>();

/** Enough to fit a timetable to a term, without compiling its rules. */
export function instanceOf(problem: Problem): Instance {
  const instance = instances.get(problem) ?? new Instance(problem);
  instances.set(problem, instance);
  return instance;
}

/** The timetable as it stands in this term. */
export async function fitted(problem: Problem, timetable: Timetable): Promise<Timetable> {
  const count = problem.lessons.length;
  const instance = instances.get(problem) ?? (await givingWay(count, () => instanceOf(problem)));
  return givingWay(count, () => fitTimetable(instance, timetable));
}

/** A stored term is compiled once, for as long as the store keeps handing out the same one. */
export function modelOf(problem: Problem): Model {
  const model = models.get(problem) ?? compileRules(instanceOf(problem), rulesInForce(problem));
  models.set(problem, model);
  return model;
}

export function assessStored(problem: Problem, timetable: Timetable): Assessment {
  return assessmentOf({ model: modelOf(problem), timetable });
}

/** Scores or explains a timetable: here if its term is small, and on a thread if not. */
export async function reckon<Asked extends keyof typeof RECKONINGS>(
  context: Context,
  department: { departmentId: string },
  question: Asked,
  { problem, timetable }: { problem: Problem; timetable: Timetable },
  detail?: DetailOf<Asked>,
): Promise<AnswerTo<Asked>> {
  if (!isLarge(problem))
    return RECKONINGS[question](
      { model: modelOf(problem), timetable },
      detail as never,
    ) as AnswerTo<Asked>;
  const asker = askerIn(context, department);
  return context.assistant.ask(question, { problem, timetable }, detail as DetailOf<Asked>, asker);
}
