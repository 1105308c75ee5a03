import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { FormDialog } from '@/components/ui/dialog';
import { SelectField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { groupBy } from '@/domain/names';
import { READY_WEEKS, readyWeek, type ReadyWeekName } from '@/domain/ready-weeks';
import { STARTING_RULES, type StartingRules } from '@/domain/rule-presets';

interface Props {
  departmentId: string;
  onClose: () => void;
  onCreated: (term: { termId: string }) => void;
}

export function NewTermDialog({ departmentId, onClose, onCreated }: Props): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { list } = useFormats();
  const [values, bind] = useFields<{ name: string; week: ReadyWeekName; rules: StartingRules }>({
    name: '',
    week: READY_WEEKS[0],
    rules: STARTING_RULES[0],
  });
  const create = useMutation(api.terms.create.mutationOptions({ onSuccess: onCreated }));
  const { days, periods } = readyWeek(values.week, say);
  const shifts = [...groupBy(periods, ({ shift }) => shift).values()].map(
    (own) => `${own[0].startsAt}–${own[own.length - 1].endsAt}`,
  );
  return (
    <FormDialog
      title={t('terms.new')}
      onClose={onClose}
      submit={t('ui.save')}
      onSubmit={() => create.mutate({ departmentId, ...values })}
      state={create}
    >
      <TextField
        label={t('ui.name')}
        hint={t('terms.nameHint')}
        required
        autoFocus
        {...bind('name')}
      />
      <SelectField
        label={t('terms.week')}
        hint={t('terms.weekHint', {
          days: t('terms.range', { from: days[0].name, to: days[days.length - 1].name }),
          hours: list(shifts),
        })}
        options={READY_WEEKS.map((value) => ({ value, label: t(`readyWeeks.${value}`) }))}
        {...bind('week')}
      />
      <SelectField
        label={t('terms.rules')}
        hint={t(`ruleList.presetLeads.${values.rules}`)}
        options={STARTING_RULES.map((value) => ({ value, label: t(`presets.${value}`) }))}
        {...bind('rules')}
      />
    </FormDialog>
  );
}
