import { z } from 'zod';
import { parseShape } from '@/domain/parse-shape';
import { badInput, refusingAt } from '@/domain/refusal';
import {
  type Construction,
  DEEPEST_NESTING,
  LOCAL_SEARCH,
  type MethodName,
  NEIGHBOURHOODS,
  PARAMETERS,
  type Strategy,
  strategySchema,
} from '@/domain/strategy';
import { decodeText } from './decode-text';
import type { InputFile } from './read-files';
import { readJson } from './read-json';

const METHODS = {
  Random_Start: 'random-start',
  GRASP: 'grasp',
  Reactive_GRASP: 'reactive-grasp',
  VND: 'vnd',
  VNS_Ordered_Neighborhoods: 'vns-a',
  VNS_Random_Neighborhood: 'vns-b',
  Simulated_Annealing: 'annealing',
  Best_Improving: 'best-improving',
  First_Improving: 'first-improving',
} satisfies Record<string, MethodName>;

const CONSTRUCTIONS = {
  Construction_By_SubGroups: 'by-student-sets',
  Construction_By_Activities: 'by-lessons',
} satisfies Record<string, Construction>;

/** m-FET's names for our numeric parameters; the misspelling is its own. */
const SETTINGS: Record<string, string> = {
  iterations: 'n_iter',
  alpha: 'alpha',
  cooling: 'alpha',
  updateEvery: 'n_iter_until_update',
  amplification: 'amplification',
  patience: 'n_iter_with_no_improv',
  largestShake: 'pertubation_max_size',
  movesPerTemperature: 'max_iterations',
  initialTemperature: 'initial_temp_exp',
  reheats: 'n_reheatings',
  neighbourhoods: 'neighborhoods_to_use',
};

function keysOf<Key extends string>(table: Record<Key, unknown>): z.ZodEnum<Record<Key, Key>> {
  return z.enum(Object.keys(table) as Key[]);
}

const phaseSchema = z.object({
  name: keysOf(METHODS),
  settings: z.record(z.string(), z.unknown()).nullish(),
  constructionMethod: keysOf(CONSTRUCTIONS).nullish(),
  inN: z.enum(['None', ...NEIGHBOURHOODS]).nullish(),
  localSearch: z.unknown().optional(),
});

function readParameter(
  name: string,
  { name: method, settings, constructionMethod, inN }: z.infer<typeof phaseSchema>,
): unknown {
  if (name === 'construction')
    return CONSTRUCTIONS[constructionMethod ?? 'Construction_By_SubGroups'];
  if (method === 'Best_Improving' || method === 'First_Improving')
    return inN && inN !== 'None' ? [inN] : NEIGHBOURHOODS;
  const value = settings?.[SETTINGS[name]];
  if (name === 'initialTemperature') return 10 ** parseShape(z.number().min(-4).max(12), value);
  if (name !== 'neighbourhoods') return value;
  const isUsed = parseShape(z.array(z.boolean()).length(NEIGHBOURHOODS.length), value);
  return NEIGHBOURHOODS.filter((_, position) => isUsed[position]);
}

function readMethod(json: unknown, depth: number): unknown {
  if (depth > DEEPEST_NESTING) throw badInput('files.tooDeep');
  const phase = parseShape(phaseSchema, json);
  const method = METHODS[phase.name];
  const parameters = Object.entries<z.ZodType>(PARAMETERS[method].shape).map(
    ([name, schema]): [string, unknown] => [
      name,
      refusingAt(
        { key: 'place.path', values: { path: `${phase.name}.${SETTINGS[name] ?? name}` } },
        () => parseShape(schema, readParameter(name, phase)),
      ),
    ],
  );
  const inner =
    phase.localSearch && LOCAL_SEARCH[method]
      ? { localSearch: readMethod(phase.localSearch, depth + 1) }
      : {};
  return { method, ...Object.fromEntries(parameters), ...inner };
}

/** One strategy of ours, as an object; or m-FET's list of strategies, each a list of phases. */
export function readStrategies({ name, bytes }: InputFile): Strategy[] {
  return refusingAt({ key: 'place.file', values: { name } }, () => {
    const json = readJson(decodeText(bytes));
    if (!Array.isArray(json)) return [parseShape(strategySchema, json)];
    return parseShape(z.array(z.array(z.unknown())).min(1).max(100), json).map((phases) =>
      parseShape(strategySchema, { phases: phases.map((phase) => readMethod(phase, 1)) }),
    );
  });
}
