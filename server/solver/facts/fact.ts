import type { z } from 'zod';
import { groupBy } from '@/domain/names';
import type { FactTiers, Problem } from '@/domain/problem';
import { FACT_PREFIX, type Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { defineRule, type RuleDefinition, type RuleKind } from '../rules/rule-kind';

interface FactDefinition<Params extends z.ZodObject> extends Omit<
  RuleDefinition<Params>,
  'scopes'
> {
  /** The things that it is a field of. */
  of: 'professors' | 'studentSets' | 'rooms' | 'classes';
  /** The term's setting that gives its tier; null for one that no department could want soft. */
  setting: keyof FactTiers | null;
  /** Each thing that has the fact, with its value. */
  holders(problem: Problem): [id: string, params: z.output<Params>][];
  /** The value in words, for `rules.KIND.says`. */
  values?(params: z.output<Params>, problem: Problem): Sentence['values'];
}

export interface Fact extends RuleKind {
  setting: keyof FactTiers | null;
  /** A rule for each value that the fact has in the term. */
  rulesOf(problem: Problem): Rule[];
  valuesOf(rule: Rule, problem: Problem): Sentence['values'];
}

/** A fact is a field that always counts. It is compiled as rules that nobody has to write. */
export function defineFact<Params extends z.ZodObject>(definition: FactDefinition<Params>): Fact {
  const { kind, of, setting } = definition;
  return {
    ...defineRule({ ...definition, scopes: [of] }),
    setting,
    valuesOf: ({ params }, problem) =>
      definition.values?.(definition.params.parse(params), problem),
    rulesOf: (problem) =>
      [
        ...groupBy(definition.holders(problem), ([, params]) => JSON.stringify(params)).values(),
      ].map((alike, position) => ({
        id: `${FACT_PREFIX}${kind}:${position + 1}`,
        kind,
        scope: { of, ids: alike.map(([id]) => id) },
        params: alike[0][1],
        tier: setting ? problem.factTiers[setting] : 'essential',
        multiplier: 1,
        enabled: true,
        replacesGeneral: false,
        note: '',
      })),
  };
}

/** The items that have a value, each with it. */
export function holdersAmong<Item extends { id: string }, Params>(
  items: Item[],
  valueOf: (item: Item) => Params | false,
): [string, Params][] {
  return items.flatMap((item) => {
    const params = valueOf(item);
    return params === false ? [] : [[item.id, params]];
  });
}
