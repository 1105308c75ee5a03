import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { NoteField, NumberField, SelectField } from '@/components/ui/fields';
import { LIMITS } from '@/domain/limits';
import { MULTIPLIER_SCALE, type Rule, TIERS } from '@/domain/rule';
import type { RuleForm } from '@/domain/rule-form';
import { blankValueOf, RuleFieldInput } from './rule-field';
import { ScopeFields } from './scope-fields';

type Values = Omit<Rule, 'id'> & { id?: string };

function blankRule({ kind, scopes: [of], fields }: RuleForm): Values {
  const params = Object.fromEntries(fields.map((field) => [field.name, blankValueOf(field)]));
  // Slots are nearly always closed to someone in particular, and lessons related one by one.
  const isParticular = of === 'lessons' || (of !== 'everyone' && 'slots' in params);
  return {
    kind,
    scope: { of, ids: isParticular ? [] : 'all' },
    params,
    tier: 'essential',
    multiplier: 1,
    enabled: true,
    note: '',
  };
}

export function RuleEditor({
  rule,
  forms,
  onClose,
}: {
  rule?: Rule;
  forms: RuleForm[];
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const hasRooms = useSetup().rooms.length > 0;
  const addable = forms.filter(
    ({ kind, group }) =>
      kind !== 'no-clashes' && (group !== 'rooms' || hasRooms || kind === 'lab-capacity'),
  );
  const [values, setValues] = useState<Values>(rule ?? blankRule(addable[0]));
  const formOf = (kind: string): RuleForm => forms.find((form) => form.kind === kind) ?? forms[0];
  const titleOf = (kind: string): string => say({ key: `rules.${kind}.title` });
  const change = (changes: Partial<Values>): void =>
    setValues((current) => ({ ...current, ...changes }));
  const { scopes, fields } = formOf(values.kind);
  return (
    <SetupDialog
      title={rule ? titleOf(rule.kind) : t('ruleList.add')}
      isWide
      onClose={onClose}
      procedure={client.rules.save}
      input={{ rule: values }}
    >
      {!rule && (
        <SelectField
          label={t('ruleEditor.kind')}
          options={addable.map(({ kind, group }) => ({
            value: kind,
            label: titleOf(kind),
            group: say({ key: `ruleGroups.${group}` }),
          }))}
          value={values.kind}
          onChange={(kind) => setValues(blankRule(formOf(kind)))}
        />
      )}
      <ScopeFields kinds={scopes} value={values.scope} onChange={(scope) => change({ scope })} />
      {fields.map((field) => (
        <RuleFieldInput
          key={field.name}
          field={field}
          value={values.params[field.name]}
          onChange={(value) => change({ params: { ...values.params, [field.name]: value } })}
        />
      ))}
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          label={t('ruleEditor.tier')}
          hint={t(`ruleList.tierLeads.${values.tier}`)}
          options={TIERS.map((tier) => ({ value: tier, label: t(`tiers.${tier}`) }))}
          value={values.tier}
          onChange={(tier) => change({ tier })}
        />
        <NumberField
          label={t('ruleEditor.multiplier')}
          hint={t('ruleEditor.multiplierHint')}
          step={1 / MULTIPLIER_SCALE}
          max={LIMITS.multiplier}
          value={values.multiplier}
          onChange={(multiplier) => change({ multiplier })}
        />
      </div>
      <NoteField
        label={t('setup.note')}
        value={values.note}
        onChange={(note) => change({ note })}
      />
    </SetupDialog>
  );
}
