import { existsSync, readFileSync, statSync } from 'node:fs';
import { LIMITS } from '@/domain/limits';
import { atFile, badInput } from '@/domain/refusal';
import type { Weights } from '@/domain/score';
import { type Contents, readFiles } from '@/server/formats/read-files';
import type { Sentence } from '@/domain/sentence';
import { suspectsOf } from '@/domain/suspects';
import type { Strategy } from '@/domain/strategy';
import { describeUnhonoured } from '@/domain/unhonoured';
import { readStrategies } from '@/server/formats/read-strategies';
import { STRATEGY_PRESETS } from '@/server/presets/strategies';
import { type SheetFlags, sheetOptionsFrom } from './sheet-options';
import { say, warn } from './terminal';

export function onDisk<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw atFile(name, error);
  }
}

function readBytes(name: string): Uint8Array {
  if (statSync(name).size > LIMITS.fileBytes)
    throw badInput('files.tooLarge', { megabytes: LIMITS.fileBytes / 1e6 });
  return readFileSync(name);
}

export function load(
  names: string[],
  options: SheetFlags & { weights?: Weights },
): Contents & { suspects: Sentence[] } {
  const {
    problem,
    timetable,
    notices,
    suspects = suspectsOf(problem),
  } = readFiles(
    names.map((name) => ({ name, bytes: onDisk(name, () => readBytes(name)) })),
    say,
    sheetOptionsFrom(options),
  );
  warn([...notices, ...problem.unhonoured.map(describeUnhonoured)]);
  return {
    problem: { ...problem, weights: options.weights ?? problem.weights },
    timetable,
    suspects,
  };
}

/** A preset by its name, or the first strategy of a file; none for "default". */
export function loadStrategy(name: string): Strategy | undefined {
  if (name === 'default') return undefined;
  if (Object.hasOwn(STRATEGY_PRESETS, name)) return STRATEGY_PRESETS[name];
  if (!existsSync(name))
    throw badInput('strategies.unknown', {
      name,
      names: ['default', ...Object.keys(STRATEGY_PRESETS)].join(', '),
    });
  const strategies = readStrategies({ name, bytes: onDisk(name, () => readBytes(name)) });
  if (strategies.length > 1)
    warn([{ key: 'strategies.firstOf', values: { name, count: strategies.length } }]);
  return strategies[0];
}
