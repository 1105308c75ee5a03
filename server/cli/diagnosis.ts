import { describeHiring, DIAGNOSIS_SECONDS, type Diagnosis, type Reason } from '@/domain/diagnosis';
import type { Problem } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { Assistant } from '@/server/pool/assistant';
import type { Effort } from '@/server/solver/diagnosis/budget';
import type { Inquiry } from '@/server/solver/diagnosis/diagnose';
import { say, showProgress, tell, warn } from './terminal';

interface Allowed {
  time?: number;
  moves?: number;
}

const LEAST_SECONDS = 3;
const MOST_MOVES = 2_000_000;

/** About as much again as the search was given. A run by moves must stay repeatable, so no clock. */
function effortAfter({ time, moves }: Allowed): Effort {
  if (moves !== undefined) return { moves: Math.min(moves, MOST_MOVES) };
  return { seconds: Math.min(DIAGNOSIS_SECONDS, Math.max(LEAST_SECONDS, time ?? Infinity)) };
}

/** On a thread, so that Ctrl-C ends it and still leaves the result to be printed. */
export async function diagnoseResult(
  {
    problem,
    from = EMPTY_TIMETABLE,
    ...known
  }: { problem: Problem } & Partial<Omit<Inquiry, 'effort'>>,
  allowed: Allowed,
  signal: AbortSignal,
): Promise<Diagnosis | null> {
  const assistant = new Assistant(null);
  signal.addEventListener('abort', () => void assistant.close());
  showProgress({ key: 'diagnosis.working' });
  try {
    const effort = effortAfter(allowed);
    return await assistant.ask('diagnose', { problem, timetable: from }, { ...known, effort });
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  } finally {
    showProgress();
    await assistant.close();
  }
}

export function warnOfReasons(reasons: Reason[]): void {
  if (reasons.length === 0) return;
  warn([{ key: 'diagnosis.counted' }]);
  for (const { sentence, requirements } of reasons) {
    console.error(`  ${say(sentence)}`);
    for (const requirement of requirements) console.error(`    - ${say(requirement.sentence)}`);
  }
}

export function printDiagnosis({
  verdict,
  reasons,
  conflict,
  relaxations,
  hiring,
}: Diagnosis): void {
  console.log(`\n${say({ key: `diagnosis.verdict.${verdict}` })}`);
  for (const sentence of [
    { key: `diagnosis.lead.${verdict}` },
    ...reasons.map((one) => one.sentence),
  ])
    console.log(`  ${say(sentence)}`);
  if (conflict?.classes) console.log(`  ${say(conflict.classes)}`);
  const requirements = conflict?.requirements ?? [];
  if (requirements.length > 0) tell('diagnosis.conflict', { count: requirements.length });
  for (const { sentence } of requirements) console.log(`  ${say(sentence)}`);
  if (hiring) console.log(say(describeHiring(hiring)));
  for (const { name, hours } of hiring?.classes ?? [])
    console.log(`  ${name} ${say({ key: 'diagnosis.hiring.hours', values: { hours } })}`);
  if (relaxations.length > 0) tell('diagnosis.ways', { count: relaxations.length });
  else if (verdict !== 'possible' && !hiring) tell('diagnosis.noWays');
  relaxations.forEach(({ sentences }, position) =>
    console.log(`  ${position + 1}. ${sentences.map(say).join('\n     ')}`),
  );
}

function worded({ sentence, ...rest }: { sentence: Sentence }): object {
  return { ...rest, message: say(sentence) };
}

/** The fields that `--json` gains. `diagnosis` is null after a feasible result. */
export function diagnosisFields(reasons: Reason[], diagnosis: Diagnosis | null): object {
  return {
    provenImpossible: reasons.length > 0 || diagnosis?.verdict === 'impossible',
    reasons: reasons.map(({ sentence, requirements }) => ({
      message: say(sentence),
      requirements: requirements.map(worded),
    })),
    diagnosis: diagnosis && {
      verdict: diagnosis.verdict,
      conflict: diagnosis.conflict && {
        provenBy: diagnosis.conflict.provenBy,
        classes: diagnosis.conflict.classes && say(diagnosis.conflict.classes),
        requirements: diagnosis.conflict.requirements.map(worded),
      },
      relaxations: diagnosis.relaxations.map(({ sentences, ...relaxation }) => ({
        message: sentences.map(say).join(' '),
        ...relaxation,
      })),
      hiring: diagnosis.hiring && {
        message: say(describeHiring(diagnosis.hiring)),
        ...diagnosis.hiring,
      },
    },
  };
}
