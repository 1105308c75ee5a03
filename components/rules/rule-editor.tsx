import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client, type Outputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { CheckField, NoteField, NumberField, SelectField } from '@/components/ui/fields';
import { LIMITS } from '@/domain/limits';
import { MULTIPLIER_SCALE, type Rule, TIERS } from '@/domain/rule';
import type { RuleField, RuleForm } from '@/domain/rule-form';
import { blankValueOf, RuleFieldInput, useFieldLabel } from './rule-field';
import { ScopeFields } from './scope-fields';

type Values = Omit<Rule, 'id'> & { id?: string };

/** These read their lessons in the order chosen. */
const ORDERED_KINDS = ['in-order', 'consecutive'];

type RuleList = Outputs['rules']['list'];

function blankRule(
  { kind, scopes, fields, canReplaceGeneral }: RuleForm,
  startingValues: RuleList['startingValues'],
  professorId?: string,
): Values {
  const [of] = scopes;
  const start = startingValues[kind];
  const params = Object.fromEntries(fields.map((field) => [field.name, blankValueOf(field)]));
  // Slots are nearly always closed to someone in particular, and lessons related one by one.
  const isParticular =
    of === 'lessons' || of === 'rooms' || (of !== 'everyone' && 'slots' in params);
  return {
    kind,
    scope:
      professorId && scopes.includes('professors')
        ? { of: 'professors', ids: [professorId] }
        : { of, ids: isParticular ? [] : 'all' },
    params: { ...params, ...start?.params },
    tier: start?.tier ?? 'essential',
    multiplier: start?.multiplier ?? 1,
    enabled: true,
    replacesGeneral: canReplaceGeneral,
    note: '',
  };
}

export function RuleEditor({
  rule,
  list: { forms, startingValues },
  professorId,
  onClose,
}: {
  rule?: Rule;
  list: RuleList;
  /** Whom a new rule starts out being about. */
  professorId?: string;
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
  const [values, setValues] = useState<Values>(
    rule ?? blankRule(addable[0], startingValues, professorId),
  );
  const formOf = (kind: string): RuleForm => forms.find((form) => form.kind === kind) ?? forms[0];
  const titleOf = (kind: string): string => say({ key: `rules.${kind}.title` });
  const change = (changes: Partial<Values>): void =>
    setValues((current) => ({ ...current, ...changes }));
  const { scopes, fields, canReplaceGeneral } = formOf(values.kind);
  // A pattern that was added and left without days says nothing.
  const params = Object.fromEntries(
    Object.entries(values.params).map(([name, value]) => [
      name,
      fields.some((field) => field.name === name && field.type === 'patterns')
        ? (value as number[][]).filter((days) => days.length > 0)
        : value,
    ]),
  );
  return (
    <SetupDialog
      title={rule ? titleOf(rule.kind) : t('ruleList.add')}
      isWide
      onClose={onClose}
      procedure={client.rules.save}
      input={{ rule: { ...values, params } }}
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
          onChange={(kind) => setValues(blankRule(formOf(kind), startingValues, professorId))}
        />
      )}
      <ScopeFields
        key={values.kind}
        isByClass={
          scopes.includes('lessons') && scopes.every((of) => of === 'classes' || of === 'lessons')
        }
        isOrdered={ORDERED_KINDS.includes(values.kind)}
        kinds={scopes}
        value={values.scope}
        onChange={(scope) => change({ scope })}
      />
      {canReplaceGeneral && values.scope.ids !== 'all' && (
        <CheckField
          label={t('ruleEditor.replacesGeneral')}
          hint={t('ruleEditor.replacesGeneralHint')}
          value={values.replacesGeneral}
          onChange={(replacesGeneral) => change({ replacesGeneral })}
        />
      )}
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
