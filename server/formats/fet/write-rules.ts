import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import type { Instance } from '@/server/solver/model/instance';
import { ownersIn } from '@/server/solver/rules/scope';
import type { XmlTree } from '../xml/write-xml';
import { foldImplied } from './implied-rules';
import { lossOf, type PlainRule } from './plain-rules';
import { RULE_ELEMENTS, type RuleElement } from './rule-elements';
import type { Writing } from './rule-fields';
import { isWrittenWithRooms } from './virtual-rooms';
import { type Dialect, TIER_WORDS, wordFor } from './vocabulary';

/** FET's weights for soft rules that did not come with one. */
const PERCENTAGES = { important: 95, desirable: 80 };

/** The same rule as ones that the format has. */
function restated(instance: Instance, rule: Rule): PlainRule[] {
  if (rule.kind !== 'marked-slots') return [rule];
  return ownersIn(instance, rule.scope).flatMap((professor): Rule[] => {
    const { id, availability } = instance.problem.professors[professor];
    const slots = availability
      .filter(({ mark }) => mark === rule.params.mark)
      .map(({ day, period }) => ({ day, period }));
    return slots.length === 0
      ? []
      : [
          {
            ...rule,
            kind: 'unavailable',
            scope: { of: 'professors', ids: [id] },
            params: { slots },
          },
        ];
  });
}

function percentageOf({ tier, multiplier }: Rule): number {
  if (tier === 'essential') return 100;
  return tier === 'desirable' && multiplier < 1
    ? Number((multiplier * 100).toFixed(2))
    : PERCENTAGES[tier];
}

function strengthOf(rule: Rule, { family }: RuleElement, dialect: Dialect): XmlTree[] {
  if (dialect === 'fet') return [['Weight_Percentage', percentageOf(rule)]];
  const tier: XmlTree = ['Group', wordFor(TIER_WORDS, rule.tier)];
  return family === 'm-fet' ? [tier] : [tier, ['Weight_Percentage', 100]];
}

function writeAs(
  candidate: RuleElement,
  rule: Rule,
  dialect: Dialect,
  writing: Writing,
): XmlTree[] | undefined {
  const isInDialect =
    dialect === 'fet'
      ? candidate.family !== 'm-fet' && (candidate.maySoften || rule.tier === 'essential')
      : candidate.family !== 'space';
  if (candidate.kind !== rule.kind || !isInDialect) return undefined;
  const fields = Object.entries(candidate.fields).map(([name, field]) =>
    field.write(rule.params[name], writing, rule),
  );
  if (fields.includes(undefined)) return undefined;
  return candidate.whom
    .write(rule, writing)
    ?.map((subject) => [
      candidate.element,
      [
        ...strengthOf(rule, candidate, dialect),
        ...subject,
        ...fields.flatMap((written) => written ?? []),
        ['Active', rule.enabled],
        ['Comments', rule.note],
      ],
    ]);
}

/** The elements of the time rules and of the space rules. What the dialect cannot hold is added to `losses`. */
export function writeRules(
  dialect: Dialect,
  writing: Writing,
  losses: Sentence[],
): Record<'time' | 'space', XmlTree[]> {
  const { instance } = writing;
  const written: Record<'time' | 'space', XmlTree[]> = { time: [], space: [] };
  const { rules } = instance.problem;
  for (const rule of (dialect === 'fet' ? foldImplied(rules) : rules).flatMap((original) =>
    restated(instance, original),
  )) {
    if (dialect === 'fet' && isWrittenWithRooms(instance, rule)) continue;
    const loss = lossOf(rule);
    let elements: XmlTree[] | undefined;
    const holder = RULE_ELEMENTS.find(
      (candidate) => (elements = writeAs(candidate, rule, dialect, writing)),
    );
    if (!holder || !elements) {
      losses.push(loss);
      continue;
    }
    const keepsStrength =
      dialect === 'm-fet'
        ? rule.multiplier === 1
        : rule.tier === 'essential' || (rule.tier === 'desirable' && rule.multiplier < 1);
    if (!keepsStrength)
      losses.push({ ...loss, key: dialect === 'fet' ? 'losses.tiers' : 'losses.multiplier' });
    if (rule.params.label) losses.push({ key: 'losses.labels' });
    for (const element of elements)
      written[holder.family === 'space' ? 'space' : 'time'].push(element);
  }
  return written;
}
