import { useQuery } from '@tanstack/react-query';
import { MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { ObjectionDialog } from './objection-dialog';
import { OwnObjections } from './own-objections';

/** Under a professor's published week: the way to ask for a change, and what came of those asked. */
export function ChangeRequests({ professorId }: { professorId: string }): ReactNode {
  const t = useTranslations('consultation.own');
  const { termId } = useTerm();
  const [isAsking, setAsking] = useState(false);
  const { data: week, error } = useQuery(
    api.consultation.week.queryOptions({ termId, professorId, occasion: 'published' }),
  );
  if (!week) return <ErrorNotice error={error} />;
  return (
    <>
      <div className="print:hidden">
        <Button icon={MessageSquareWarning} onPress={() => setAsking(true)}>
          {t('object.published')}
        </Button>
      </div>
      <OwnObjections week={week} />
      {isAsking && (
        <ObjectionDialog week={week} occasion="published" onClose={() => setAsking(false)} />
      )}
    </>
  );
}
