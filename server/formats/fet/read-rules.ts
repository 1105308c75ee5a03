import { groupBy } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import { MULTIPLIER_SCALE, type Rule } from '@/domain/rule';
import type { Unhonoured } from '@/domain/unhonoured';
import { ruleKind } from '@/server/solver/rules/catalogue';
import type { XmlNode } from '../xml/xml-node';
import { impliedRules } from './implied-rules';
import { ONE_DAY_EXCEPTION, RULE_ELEMENTS } from './rule-elements';
import type { Reading } from './rule-fields';
import { type Dialect, TIER_WORDS } from './vocabulary';

const ELEMENTS = groupBy(RULE_ELEMENTS, ({ element }) => element);

export interface ReadRule {
  node: XmlNode;
  rule: Rule;
}

/** In FET, 100% is essential; anything less is desirable, in proportion. */
function readStrength(node: XmlNode, dialect: Dialect): Pick<Rule, 'tier' | 'multiplier'> {
  if (dialect === 'm-fet') return { tier: node.one('Group').choice(TIER_WORDS), multiplier: 1 };
  const percentage = node.one('Weight_Percentage').number();
  if (percentage >= 100) return { tier: 'essential', multiplier: 1 };
  return {
    tier: 'desirable',
    multiplier:
      Math.min(MULTIPLIER_SCALE - 1, Math.round((percentage * MULTIPLIER_SCALE) / 100)) /
      MULTIPLIER_SCALE,
  };
}

/** Rules that we cannot score are added to `unhonoured`. */
export function readRules(
  root: XmlNode,
  dialect: Dialect,
  reading: Reading,
  unhonoured: Unhonoured[],
): ReadRule[] {
  const nodes = ['Time_Constraints_List', 'Space_Constraints_List'].flatMap(
    (list) => root.optional(list)?.children ?? [],
  );
  for (const [name, unknown] of groupBy(
    nodes.filter((node) => !ELEMENTS.has(node.name)),
    (node) => node.name,
  )) {
    unhonoured.push({ what: 'rule', name, count: unknown.length });
  }
  const withImplied = impliedRules();
  return nodes.flatMap((node, position) => {
    const known = ELEMENTS.get(node.name)?.at(node.optional(ONE_DAY_EXCEPTION)?.boolean() ? -1 : 0);
    const whom = known?.whom.read(node, reading);
    if (!known || !whom) return [];
    const { scope, ...narrowing } = whom;
    const fields = Object.entries(known.fields).map(([name, field]): [string, unknown] => [
      name,
      field.read(node, reading),
    ]);
    const params = {
      ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
      ...narrowing,
    };
    const rule = {
      id: `rule-${position + 1}`,
      kind: known.kind,
      scope,
      params: node.locate(() => parseShape(ruleKind(known.kind).params, params)),
      ...readStrength(node, dialect),
      enabled: node.optional('Active')?.boolean() ?? true,
      replacesGeneral: false,
      note: node.textOf('Comments'),
    };
    return (dialect === 'fet' ? withImplied(rule) : [rule]).map((made) => ({
      node,
      rule: made,
    }));
  });
}
