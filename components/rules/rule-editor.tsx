import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { NoteField, NumberField, SelectField } from '@/components/ui/fields';
import { LIMITS } from '@/domain/limits';
import { MULTIPLIER_SCALE, type Rule, TIERS } from '@/domain/rule';
import type { RuleField, RuleForm } from '@/domain/rule-form';
import { blankValueOf, RuleFieldInput, useFieldLabel } from './rule-field';
import { ScopeFields } from './scope-fields';

type Values = Omit<Rule, 'id'> & { id?: string };

/** These read their lessons in the order chosen. */
const ORDERED_KINDS = ['in-order', 'consecutive'];

/** These can seldom be met in full, so as essential rules they would leave no feasible timetable. */
const WISHFUL_KINDS = ['target-load', 'fairness'];

function blankRule({ kind, scopes: [of], fields }: RuleForm): Values {
  const params = Object.fromEntries(fields.map((field) => [field.name, blankValueOf(field)]));
  // Slots are nearly always closed to someone in particular, and lessons related one by one.
  const isParticular = of === 'lessons' || (of !== 'everyone' && 'slots' in params);
  return {
    kind,
    scope: { of, ids: isParticular ? [] : 'all' },
    params,
    tier: WISHFUL_KINDS.includes(kind) ? 'desirable' : 'essential',
    multiplier: 1,
    enabled: true,
    replacesGeneral: false,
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
  const labelOfField = useFieldLabel();
  const setup = useSetup();
  const hasRooms = setup.rooms.length > 0;
  const canFill = (field: RuleField): boolean =>
    field.type !== 'ids' || !field.isRequired || setup[field.collection].length > 0;
  const addable = forms.filter(
    ({ kind, group, fields }) =>
      kind !== 'no-clashes' &&
      (group !== 'rooms' || hasRooms || kind === 'lab-capacity') &&
      fields.every(canFill),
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
      labelOf={([, holder, name]) =>
        holder === 'params' && name ? labelOfField(values.kind, name) : undefined
      }
    >
      {rule ? (
        <p className="text-muted">{say({ key: `rules.${rule.kind}.hint` })}</p>
      ) : (
        <SelectField
          label={t('ruleEditor.kind')}
          hint={say({ key: `rules.${values.kind}.hint` })}
          options={addable.map(({ kind, group }) => ({
            value: kind,
            label: titleOf(kind),
            group: say({
              key: `ruleGroups.${group === 'rooms' && !hasRooms ? 'laboratories' : group}`,
            }),
          }))}
          value={values.kind}
          onChange={(kind) => setValues(blankRule(formOf(kind)))}
        />
      )}
      <ScopeFields
        isByClass={scopes.every((of) => of === 'classes' || of === 'lessons')}
        isOrdered={ORDERED_KINDS.includes(values.kind)}
        kinds={scopes}
        value={values.scope}
        onChange={(scope) => change({ scope })}
      />
      {fields.map((field) => (
        <RuleFieldInput
          key={`${values.kind} ${field.name}`}
          kind={values.kind}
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
