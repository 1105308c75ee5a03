import { useQuery } from '@tanstack/react-query';
import { MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { SelectField } from '@/components/ui/fields';
import type { Named } from '@/domain/timetable-view';
import { ObjectionDialog } from './objection-dialog';

function Dialogs({ professors, onClose }: { professors: Named[]; onClose: () => void }): ReactNode {
  const t = useTranslations('consultation');
  const { termId } = useTerm();
  const [professorId, choose] = useState(professors[0].id);
  const [isChosen, setChosen] = useState(false);
  const {
    data: week,
    error,
    isFetching,
  } = useQuery(
    api.consultation.week.queryOptions(
      { termId, professorId, occasion: 'published' },
      { enabled: isChosen },
    ),
  );
  if (isChosen && week) return <ObjectionDialog {...{ week, onClose }} occasion="published" />;
  return (
    <FormDialog
      title={t('forProfessor')}
      submit={t('continue')}
      onSubmit={() => setChosen(true)}
      state={{ isPending: isFetching, error }}
      onClose={onClose}
    >
      <SelectField
        label={t('whose')}
        options={professors.map(({ id, name }) => ({ value: id, label: name }))}
        value={professorId}
        onChange={choose}
      />
    </FormDialog>
  );
}

/** For a change to the published timetable that someone asked for in the corridor, or who has no account. */
export function RecordRequest({ professors }: { professors: Named[] }): ReactNode {
  const t = useTranslations('consultation');
  const [isOpen, setOpen] = useState(false);
  if (professors.length === 0) return null;
  return (
    <>
      <Button icon={MessageSquareWarning} onPress={() => setOpen(true)}>
        {t('forProfessor')}
      </Button>
      {isOpen && <Dialogs professors={professors} onClose={() => setOpen(false)} />}
    </>
  );
}
