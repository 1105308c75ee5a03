import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Change } from '@/domain/changes';

interface Props {
  title: string;
  changes: Change[];
  children?: ReactNode;
}

export function ChangesPanel({ title, changes, children }: Props): ReactNode {
  const t = useTranslations('approval');
  return (
    <div className="print:hidden">
      <Panel title={title}>
        {children}
        {changes.length === 0 ? (
          <p className="text-muted">{t('noChanges')}</p>
        ) : (
          <SentenceList sentences={changes.map(({ sentence }) => sentence)} />
        )}
      </Panel>
    </div>
  );
}
