'use client';

import { BookOpen, Tag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { NoteField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import type { Subject } from '@/domain/problem';
import { type EditorProps, ListPage } from './list-page';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';

type Coded = 'subjects' | 'tags';

function CodedEditor({
  collection,
  item,
  ...dialog
}: EditorProps<Subject> & { collection: Coded }): ReactNode {
  const t = useTranslations();
  const [values, bind] = useFields({ name: '', code: '', note: '', ...item });
  return (
    <SetupDialog
      {...dialog}
      procedure={client.setup.saveItems}
      input={{ list: { collection, items: [values] } }}
    >
      <TextField label={t('ui.name')} required autoFocus {...bind('name')} />
      <TextField label={t('setup.code')} {...bind('code')} />
      <NoteField label={t('setup.note')} {...bind('note')} />
    </SetupDialog>
  );
}

const EDITORS: Record<Coded, (props: EditorProps<Subject>) => ReactNode> = {
  subjects: (props) => <CodedEditor collection="subjects" {...props} />,
  tags: (props) => <CodedEditor collection="tags" {...props} />,
};

function CodedPage({ collection }: { collection: Coded }): ReactNode {
  return (
    <ListPage
      collection={collection}
      icon={collection === 'tags' ? Tag : BookOpen}
      items={useSetup()[collection]}
      describe={({ name, code }) => ({ name, detail: code })}
      editor={EDITORS[collection]}
      fromLines={(lines) => ({ collection, items: lines.map(([name, code]) => ({ name, code })) })}
    />
  );
}

export function SubjectsPage(): ReactNode {
  return <CodedPage collection="subjects" />;
}

export function TagsPage(): ReactNode {
  return <CodedPage collection="tags" />;
}
