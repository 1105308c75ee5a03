'use client';

import { Presentation } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTitled } from '@/components/app/words';
import { Badge } from '@/components/ui/notice';
import { groupBy, namesOf } from '@/domain/names';
import type { Class } from '@/domain/problem';
import { ClassEditor } from './class-editor';
import { ListPage } from './list-page';
import { useSetup } from './setup-frame';

export function ClassesPage(): ReactNode {
  const t = useTranslations();
  const titled = useTitled();
  const problem = useSetup();
  const names = namesOf(problem);
  const lessonsOf = groupBy(problem.lessons, ({ classId }) => classId);
  const describe = ({ id }: Class): { name: string; detail: string; badge: ReactNode } => {
    const lessons = lessonsOf.get(id)?.filter(({ active }) => active) ?? [];
    const sets = new Set(lessons.flatMap(({ studentSetIds }) => studentSetIds));
    const fixed = new Set(lessons.flatMap(({ fixedProfessorIds }) => fixedProfessorIds));
    const detail = [
      t('setup.classes.lessonCount', { count: lessons.length }),
      [...sets].map((set) => names.studentSets.get(set)).join(', '),
      ...[...fixed].map((professor) => titled(names.professors.get(professor))),
    ];
    return {
      name: names.classes.get(id) ?? '',
      detail: detail.filter(Boolean).join(' · '),
      badge: lessons.length === 0 && <Badge>{t('setup.classes.off')}</Badge>,
    };
  };
  return (
    <ListPage
      collection="classes"
      icon={Presentation}
      items={problem.classes}
      describe={describe}
      editor={ClassEditor}
      whyNotAdd={problem.subjects.length === 0 && t('setup.classes.subjectsFirst')}
    />
  );
}
