'use client';

import { UsersRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { NumberField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { byId } from '@/domain/names';
import type { StudentSet } from '@/domain/problem';
import { type EditorProps, ListPage } from './list-page';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';
import { blankStudentSet } from '@/domain/blanks';

function StudentSetEditor({ item, ...dialog }: EditorProps<StudentSet>): ReactNode {
  const t = useTranslations();
  const others = useSetup().studentSets.filter(({ id }) => id !== item?.id);
  const [values, bind] = useFields<Omit<StudentSet, 'id'>>({
    name: '',
    ...blankStudentSet(),
    ...item,
  });
  return (
    <SetupDialog
      {...dialog}
      procedure={client.setup.saveItems}
      input={{ list: { collection: 'studentSets' as const, items: [values] } }}
    >
      <TextField label={t('ui.name')} required autoFocus {...bind('name')} />
      <NumberField label={t('setup.studentSets.size')} {...bind('size')} />
      {others.length > 0 && (
        <PickMany
          label={t('setup.studentSets.subsets')}
          options={optionsOf(others)}
          {...bind('subsetIds')}
        />
      )}
    </SetupDialog>
  );
}

export function StudentSetsPage(): ReactNode {
  const t = useTranslations('setup.studentSets');
  const { studentSets } = useSetup();
  const sets = byId(studentSets);
  const describe = ({ name, size, subsetIds }: StudentSet): { name: string; detail: string } => {
    const subsets = subsetIds.map((id) => sets.get(id)?.name).join(', ');
    return {
      name,
      detail: [size > 0 && t('students', { size }), subsets && t('contains', { subsets })]
        .filter(Boolean)
        .join(' · '),
    };
  };
  return (
    <ListPage
      collection="studentSets"
      icon={UsersRound}
      items={studentSets}
      describe={describe}
      editor={StudentSetEditor}
      fromLines={(lines) => ({
        collection: 'studentSets',
        items: lines.map(([name, size]) => ({ name, size: size ? Number(size) : 0 })),
      })}
    />
  );
}
