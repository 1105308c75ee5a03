import { FileSpreadsheet } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';

/** The way to start a term that most departments want, and so above the others. */
export function FromSheetsWay({ departmentId }: { departmentId: string }): ReactNode {
  const t = useTranslations('importing.start');
  return (
    <div className="card flex flex-wrap items-center justify-between gap-3 p-4">
      <div className="min-w-0 flex-1 basis-64">
        <h3 className="font-semibold">{t('way')}</h3>
        <p className="mt-1 text-muted">{t('wayLead')}</p>
      </div>
      <ButtonLink
        look="primary"
        icon={FileSpreadsheet}
        href={`/departments/${departmentId}/from-sheets`}
      >
        {t('open')}
      </ButtonLink>
    </div>
  );
}
