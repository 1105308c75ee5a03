import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { Row, Rows } from '@/components/ui/rows';
import { TABLE_KINDS } from '@/domain/sheet-import';

export function Templates(): ReactNode {
  const t = useTranslations();
  const { termId } = useTerm();
  const save = useMutation({
    mutationFn: (input: Inputs['files']['template']) =>
      client.files.template.query(input).then(saveFile),
    meta: { keepsCache: true },
  });
  return (
    <section className="flex flex-col gap-2">
      <h2 className="font-semibold">{t('importing.templates')}</h2>
      <ErrorNotice error={save.error} />
      <Rows>
        {TABLE_KINDS.map((kind) => (
          <Row key={kind} title={t(`sheets.kinds.${kind}`)} detail={t(`importing.about.${kind}`)}>
            {(['xlsx', 'csv'] as const).map((format) => (
              <Button
                key={format}
                icon={Download}
                aria-label={`${t(`sheets.kinds.${kind}`)}: ${format}`}
                onPress={() => save.mutate({ termId, kind, format })}
              >
                {format}
              </Button>
            ))}
          </Row>
        ))}
      </Rows>
    </section>
  );
}
