import { useMutation } from '@tanstack/react-query';
import { ArrowRightLeft, Pencil, Power, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, memo, type ReactNode, useState } from 'react';
import { api, clashesOfError, client } from '@/components/app/api';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { useTerm } from '@/components/terms/term-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { Badge, ErrorNotice, Notice } from '@/components/ui/notice';
import { Row } from '@/components/ui/rows';
import type { FactTiers } from '@/domain/problem';
import { type Rule, type Tier, TIERS } from '@/domain/rule';

type Actions = ComponentProps<typeof ActionMenu>['actions'];

function useTierMoves(): (from: Tier, move: (tier: Tier) => void) => Actions {
  const t = useTranslations();
  return (from, move) =>
    TIERS.filter((tier) => tier !== from).map((tier) => ({
      label: t('ruleList.moveTo', { tier: t(`tiers.${tier}`) }),
      icon: ArrowRightLeft,
      run: () => move(tier),
    }));
}

function SaveError({ error }: { error: unknown }): ReactNode {
  const t = useTranslations('clashes');
  return clashesOfError(error) ? (
    <Notice tone="warn">{t('changedMeanwhile')}</Notice>
  ) : (
    <ErrorNotice error={error} />
  );
}

/** A group of the set-up's facts, among the rules of its tier. Only the tier is set here. */
export function FactRow({ group }: { group: keyof FactTiers }): ReactNode {
  const t = useTranslations();
  const { termId } = useTerm();
  const { weights, labDemand, factTiers } = useSetup();
  const tierMoves = useTierMoves();
  const save = useMutation(api.setup.saveScoring.mutationOptions());
  const base = { weights, labDemand, factTiers };
  const text = t(`factGroups.says.${group}`);
  return (
    <Row
      title={<span className="font-normal">{text}</span>}
      detail={<SaveError error={save.error} />}
    >
      <Badge tone="accent">{t('factGroups.badge')}</Badge>
      <ActionMenu
        label={t('ui.actionsFor', { name: text })}
        actions={tierMoves(factTiers[group], (tier) =>
          save.mutate({ termId, ...base, factTiers: { ...factTiers, [group]: tier }, base }),
        )}
      />
    </Row>
  );
}

export const RuleRow = memo(function RuleRow({
  rule,
  text,
  remark,
  onEdit,
}: {
  rule: Rule;
  text: string;
  remark: string | null;
  onEdit: (rule: Rule) => void;
}): ReactNode {
  const t = useTranslations();
  const { termId } = useTerm();
  const tierMoves = useTierMoves();
  const [isDeleting, setDeleting] = useState(false);
  const save = useMutation(api.rules.save.mutationOptions());
  const change = (changes: Partial<Rule>): void =>
    save.mutate({ termId, rule: { ...rule, ...changes }, base: { rule } });
  return (
    <Row
      title={
        <span className={`font-normal ${rule.enabled ? '' : 'text-muted line-through'}`}>
          {text} {remark && <span className="text-muted">{remark}</span>}
        </span>
      }
      detail={
        <>
          {rule.note}
          <SaveError error={save.error} />
        </>
      }
    >
      {rule.multiplier !== 1 && (
        <Badge>{t('ruleList.times', { multiplier: rule.multiplier })}</Badge>
      )}
      {!rule.enabled && <Badge>{t('ruleList.off')}</Badge>}
      <ActionMenu
        label={t('ui.actionsFor', { name: text })}
        actions={[
          { label: t('ui.edit'), icon: Pencil, run: () => onEdit(rule) },
          {
            label: t(rule.enabled ? 'ruleList.switchOff' : 'ruleList.switchOn'),
            icon: Power,
            run: () => change({ enabled: !rule.enabled }),
          },
          ...tierMoves(rule.tier, (tier) => change({ tier })),
          { label: t('ui.delete'), icon: Trash2, run: () => setDeleting(true) },
        ]}
      />
      {isDeleting && (
        <SetupDialog
          title={t('ruleList.delete')}
          onClose={() => setDeleting(false)}
          isDangerous
          submit={t('ui.delete')}
          procedure={client.rules.delete}
          input={{ ruleId: rule.id }}
        >
          <p>{text}</p>
        </SetupDialog>
      )}
    </Row>
  );
});
