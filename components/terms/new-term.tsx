import { useMutation } from '@tanstack/react-query';
import { Plus, Sparkles } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { FromSheetsWay } from '@/components/files/import/from-sheets-way';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { FileButton } from '@/components/ui/file-button';
import { ErrorNotice } from '@/components/ui/notice';
import { WorkProgress } from '@/components/ui/work-progress';
import { NewTermDialog } from './new-term-dialog';
import { UnhonouredNotice } from './unhonoured-notice';

function Way({
  title,
  lead,
  children,
}: {
  title: string;
  lead: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card flex flex-col items-start gap-1 p-4">
      <h3 className="font-semibold">{title}</h3>
      <p className="mb-2 flex-1 text-muted">{lead}</p>
      {children}
    </div>
  );
}

/** The ways to start a term, side by side. */
export function NewTerm({ departmentId }: { departmentId: string }): ReactNode {
  const t = useTranslations('terms');
  const router = useRouter();
  const [isNaming, setNaming] = useState(false);
  const open = ({ termId }: { termId: string }): void => router.push(`/terms/${termId}`);
  const example = useMutation(api.terms.openExample.mutationOptions({ onSuccess: open }));
  const upload = useMutation(
    api.terms.import.mutationOptions({
      onSuccess: (term) => 'termId' in term && open(term),
    }),
  );
  const exampleButton = (name: 'thesis' | 'department', label: string): ReactNode => (
    <Button
      icon={Sparkles}
      isPending={example.isPending && example.variables.example === name}
      onPress={() => example.mutate({ departmentId, example: name })}
    >
      {label}
    </Button>
  );
  return (
    <section className="flex flex-col gap-3">
      <h2 className="text-base font-semibold">{t('start')}</h2>
      <ErrorNotice error={upload.error ?? example.error} />
      {upload.isPending && <WorkProgress />}
      <FromSheetsWay departmentId={departmentId} />
      <div className="grid gap-3 sm:grid-cols-2 xl:grid-cols-4">
        <Way title={t('fromNothing')} lead={t('fromNothingLead')}>
          <Button icon={Plus} onPress={() => setNaming(true)}>
            {t('new')}
          </Button>
        </Way>
        <Way title={t('fromFile')} lead={t('fromFileLead')}>
          <FileButton
            isPending={upload.isPending}
            onFile={(file) => upload.mutate({ departmentId, file })}
          >
            {t('upload')}
          </FileButton>
        </Way>
        <Way title={t('fromExample')} lead={t('fromExampleLead')}>
          {exampleButton('thesis', t('openExample'))}
        </Way>
        <Way title={t('fromDepartment')} lead={t('fromDepartmentLead')}>
          {exampleButton('department', t('openDepartment'))}
        </Way>
      </div>
      {isNaming && (
        <NewTermDialog
          departmentId={departmentId}
          onClose={() => setNaming(false)}
          onCreated={open}
        />
      )}
      {upload.data && 'unhonoured' in upload.data && (
        <FormDialog
          title={t('importAnyway')}
          onClose={upload.reset}
          submit={t('import')}
          onSubmit={() => upload.mutate({ ...upload.variables, confirmed: true })}
          state={upload}
        >
          <UnhonouredNotice items={upload.data.unhonoured} />
        </FormDialog>
      )}
    </section>
  );
}
