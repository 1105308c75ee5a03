import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { NumberField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { LIMITS } from '@/domain/limits';
import type { Class } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { weeklyHours } from './columns/class-lessons';
import { addLabGroups } from './columns/lab-groups';
import { LocalDialog } from './table/local-dialog';
import type { Editing } from './table/use-editing';
import type { WorkingSetup } from './table/working-setup';

const MOST_GROUPS = 8;

interface Props {
  editing: Editing;
  offering: Class;
  onClose: () => void;
}

export function LabGroupsDialog({
  editing: { spec, setup, edits },
  offering,
  onClose,
}: Props): ReactNode {
  const t = useTranslations('labGroups');
  const say = useSay();
  const [plan, bind] = useFields({
    theoryHours: weeklyHours(offering, setup),
    labHours: 2,
    groups: 2,
  });
  const [refusal, setRefusal] = useState<Sentence>();
  const work = (working: WorkingSetup): void => addLabGroups(offering, plan, working);
  const submit = (): boolean => {
    try {
      work(edits.open());
    } catch (error) {
      if (!isRefusal(error)) throw error;
      setRefusal(error.sentence);
      return false;
    }
    void edits.apply(work);
    return true;
  };
  const hours = { min: 0.5, max: LIMITS.hours, step: 0.5 };
  return (
    <LocalDialog
      title={t('title', { name: spec.nameOf(offering, setup) })}
      submit={t('submit')}
      onSubmit={submit}
      onClose={onClose}
    >
      <p className="text-muted">{t('lead')}</p>
      <div className="grid gap-4 sm:grid-cols-3">
        <NumberField label={t('theoryHours')} autoFocus {...hours} {...bind('theoryHours')} />
        <NumberField label={t('labHours')} {...hours} {...bind('labHours')} />
        <NumberField label={t('groups')} min={2} max={MOST_GROUPS} {...bind('groups')} />
      </div>
      {refusal && <Notice tone="bad">{say(refusal)}</Notice>}
    </LocalDialog>
  );
}
