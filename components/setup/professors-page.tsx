'use client';

import { GraduationCap } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { CheckField, NoteField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Badge } from '@/components/ui/notice';
import type { Professor } from '@/domain/professor';
import { type EditorProps, ListPage } from './list-page';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';

function ProfessorEditor({ item, ...dialog }: EditorProps<Professor>): ReactNode {
  const t = useTranslations();
  const [values, bind] = useFields({
    id: item?.id,
    name: item?.name ?? '',
    email: item?.email ?? '',
    active: item?.active ?? true,
    note: item?.note ?? '',
  });
  return (
    <SetupDialog
      {...dialog}
      procedure={client.setup.saveItems}
      input={{
        list: {
          collection: 'professors' as const,
          items: [{ ...values, email: values.email || null }],
        },
      }}
    >
      <TextField label={t('ui.name')} required autoFocus {...bind('name')} />
      <TextField
        label={t('account.email')}
        hint={t('setup.professors.emailHint')}
        type="email"
        {...bind('email')}
      />
      <CheckField
        label={t('setup.professors.active')}
        hint={t('setup.professors.activeHint')}
        {...bind('active')}
      />
      <NoteField label={t('setup.note')} {...bind('note')} />
    </SetupDialog>
  );
}

export function ProfessorsPage(): ReactNode {
  const t = useTranslations('setup.professors');
  return (
    <ListPage
      collection="professors"
      icon={GraduationCap}
      items={useSetup().professors}
      describe={({ name, email, active }) => ({
        name,
        detail: email ?? t('noEmail'),
        badge: !active && <Badge>{t('inactive')}</Badge>,
      })}
      editor={ProfessorEditor}
      fromLines={(lines) => ({
        collection: 'professors',
        items: lines.map(([name, email]) => ({ name, email: email || null })),
      })}
    />
  );
}
