/** The rules that a new term can start with; the first is the usual choice. */
export const STARTING_RULES = ['department', 'usual', 'basic'] as const;
export type StartingRules = (typeof STARTING_RULES)[number];

/** The kinds of rule that look back at the term before. */
export const CONTINUITY_KINDS = ['keep-professors', 'keep-times', 'rotate-disliked'] as const;
export type ContinuityKind = (typeof CONTINUITY_KINDS)[number];
