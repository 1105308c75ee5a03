import { z } from 'zod';

export const NEIGHBOURHOODS = ['N1', 'N2', 'N3', 'N4', 'N5'] as const;
export const CONSTRUCTIONS = ['by-student-sets', 'by-lessons'] as const;
export type NeighbourhoodName = (typeof NEIGHBOURHOODS)[number];
export type Construction = (typeof CONSTRUCTIONS)[number];

/** How many methods may be inside one another. */
export const DEEPEST_NESTING = 6;

const count = z.int().min(1).max(1_000_000_000);
const neighbourhoods = z.array(z.enum(NEIGHBOURHOODS)).min(1).max(NEIGHBOURHOODS.length);
const largestShake = z.int().min(1).max(1000);
const building = { iterations: count, construction: z.enum(CONSTRUCTIONS) };

/** Each method's own parameters. */
export const PARAMETERS = {
  'random-start': z.strictObject(building),
  grasp: z.strictObject({ ...building, alpha: z.number().min(0).max(1) }),
  'reactive-grasp': z.strictObject({
    ...building,
    updateEvery: count,
    amplification: z.number().min(0).max(100),
  }),
  'best-improving': z.strictObject({ neighbourhoods }),
  'first-improving': z.strictObject({ neighbourhoods }),
  vnd: z.strictObject({ neighbourhoods }),
  'vns-a': z.strictObject({ neighbourhoods, patience: count }),
  'vns-b': z.strictObject({ neighbourhoods, patience: count, largestShake }),
  annealing: z.strictObject({
    neighbourhoods,
    initialTemperature: z.number().min(0.0001).max(1e12),
    cooling: z.number().min(0.01).max(0.9999999),
    movesPerTemperature: count,
    reheats: z.int().min(0).max(1_000_000),
    largestShake,
  }),
};

export type MethodName = keyof typeof PARAMETERS;
export const METHOD_NAMES = Object.keys(PARAMETERS) as MethodName[];

/** Whether a method has another inside it. */
export const LOCAL_SEARCH: Partial<Record<MethodName, 'optional' | 'required'>> = {
  'random-start': 'optional',
  grasp: 'optional',
  'reactive-grasp': 'optional',
  vnd: 'required',
  'vns-a': 'required',
  'vns-b': 'required',
};

export type MethodOf<Name extends MethodName> = { method: Name; localSearch?: Method } & z.infer<
  (typeof PARAMETERS)[Name]
>;
export type Method = { [Name in MethodName]: MethodOf<Name> }[MethodName];
export type MultiStart = MethodOf<'random-start'> | MethodOf<'grasp'> | MethodOf<'reactive-grasp'>;

/** Phases run in order, each from the timetable that the last one ended with. */
export interface Strategy {
  phases: Method[];
  /** Lets the search lower and raise the essential weight as it goes. The score keeps the term's. */
  adaptiveRelaxation: boolean;
}

function methodSchema(levels: number): z.ZodType<Method, Method> {
  const inner = levels > 1 ? methodSchema(levels - 1) : undefined;
  const variants = METHOD_NAMES.filter((name) => inner ?? LOCAL_SEARCH[name] !== 'required').map(
    (name) => {
      const own = PARAMETERS[name].extend({ method: z.literal(name) });
      return inner && LOCAL_SEARCH[name]
        ? own.extend({ localSearch: LOCAL_SEARCH[name] === 'required' ? inner : inner.optional() })
        : own;
    },
  );
  return z.discriminatedUnion('method', [variants[0], ...variants.slice(1)]) as z.ZodType<
    Method,
    Method
  >;
}

export const strategySchema = z.strictObject({
  phases: z.array(methodSchema(DEEPEST_NESTING)).min(1).max(20),
  adaptiveRelaxation: z.boolean().default(false),
});

export function isMultiStart(method: Method): method is MultiStart {
  return 'construction' in method;
}

/** A method and those inside it, outermost first. */
export function chainOf(method: Method | undefined): MethodName[] {
  return method ? [method.method, ...chainOf(method.localSearch)] : [];
}

/** What the thesis's tables report of a run, besides its cost and time. */
export interface Statistics {
  /** Constructions that failed and started again. */
  restarts: number;
  /** The iteration at which the last phase to improve last did. */
  lastImprovement: number;
}
