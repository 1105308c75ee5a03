import { parseShape } from '@/domain/parse-shape';
import type { Rule, Scope } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { ruleKind } from '@/server/solver/rules/catalogue';
import type { XmlNode } from '../xml/xml-node';
import { idsOf } from './read-activities';
import { RULE_ELEMENTS, type Whom } from './rule-elements';
import { type Declared, TIER_WORDS } from './vocabulary';

function readScope(node: XmlNode, whom: Whom, declared: Declared): Scope {
  if (whom.namedIn === undefined) return { of: whom.of, ids: 'all' };
  const named = node.all(whom.namedIn);
  const required = whom.of === 'lessons' && named.length > 0 ? named : [node.one(whom.namedIn)];
  return { of: whom.of, ids: idsOf(required, declared[whom.of]) };
}

/** A rule that we cannot score stops the import, unless it is switched off; then it is noted. */
export function readRules(root: XmlNode, declared: Declared, notices: Sentence[]): Rule[] {
  const nodes = ['Time_Constraints_List', 'Space_Constraints_List'].flatMap(
    (list) => root.optional(list)?.children ?? [],
  );
  return nodes.flatMap((node, position): Rule[] => {
    const enabled = node.optional('Active')?.boolean() ?? true;
    const known = RULE_ELEMENTS.find(({ element }) => element === node.name);
    if (!known) {
      if (enabled) throw node.refusal('mfet.unknownRule', { name: node.name });
      notices.push(node.refusal('mfet.unknownRuleLeftOut', { name: node.name }).sentence);
      return [];
    }
    const params = Object.fromEntries(
      Object.entries(known.fields).map(([name, field]) => [name, field.read(node, declared)]),
    );
    return [
      {
        id: `rule-${position + 1}`,
        kind: known.kind,
        scope: readScope(node, known.whom, declared),
        params: node.locate(() => parseShape(ruleKind(known.kind).params, params)),
        tier: node.one('Group').choice(TIER_WORDS),
        multiplier: 1,
        enabled,
        note: node.textOf('Comments'),
      },
    ];
  });
}
