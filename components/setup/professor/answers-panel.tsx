import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { ButtonLink } from '@/components/ui/button';
import { Loaded, Panel } from '@/components/ui/page';
import { byId, groupBy } from '@/domain/names';
import { LEVELS, MARKS, UNANSWERED_LEVEL } from '@/domain/professor';
import { FactList } from './fact-list';

function Answers({ form }: { form: Outputs['answers']['form'] }): ReactNode {
  const t = useTranslations();
  const { preferences, availability, week, note } = form;
  const subjects = byId(form.subjects);
  const levels = LEVELS.filter((level) => level !== UNANSWERED_LEVEL).map(
    (level): [string, string] => [
      t(`levels.${level}`),
      preferences
        .flatMap((answer) =>
          answer.level === level ? (subjects.get(answer.subjectId)?.name ?? []) : [],
        )
        .join(', '),
    ],
  );
  const marks = MARKS.map((mark): [string, string] => {
    const byDay = groupBy(
      availability.filter((slot) => slot.mark === mark),
      ({ day }) => day,
    );
    const days = week.days.flatMap(({ id, name }) => {
      const periods = week.periods.filter((period) =>
        byDay.get(id)?.some((slot) => slot.period === period.id),
      );
      if (periods.length === week.periods.length) return name;
      return periods.length > 0
        ? `${name}: ${periods.map((period) => period.name).join(', ')}`
        : [];
    });
    return [t(mark === 'cannot' ? 'clashes.cannot' : 'clashes.ratherNot'), days.join('\n')];
  });
  const facts: [string, string][] = [...levels, ...marks, [t('columns.note'), note]];
  if (facts.every(([, value]) => value === ''))
    return <p className="text-muted">{t('professorPage.noAnswers')}</p>;
  return <FactList facts={facts} />;
}

export function AnswersPanel({ professorId }: { professorId: string }): ReactNode {
  const t = useTranslations('professorPage');
  const { termId, path } = useTerm();
  const query = useQuery(api.answers.form.queryOptions({ termId, professorId }));
  return (
    <Panel
      title={t('answers')}
      actions={
        <ButtonLink href={`${path}/preferences/${professorId}`}>{t('openAnswers')}</ButtonLink>
      }
    >
      <Loaded query={query}>{(form) => <Answers form={form} />}</Loaded>
    </Panel>
  );
}
