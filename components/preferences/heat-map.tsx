import { FlaskConical } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Outputs } from '@/components/app/api';
import { CheckField } from '@/components/ui/fields';
import { Badge } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import { type Level, UNANSWERED_LEVEL } from '@/domain/professor';
import { LevelLegend, LevelMark } from './levels';

export function HeatMap({ respondents, subjects }: Outputs['answers']['overview']): ReactNode {
  const t = useTranslations();
  const [showsAll, setShowsAll] = useState(false);
  const answers = respondents.map(
    ({ preferences }) => new Map(preferences.map((answer) => [answer.subjectId, answer])),
  );
  const rows = subjects
    .filter(({ offered }) => offered || showsAll)
    .map((subject) => {
      const cells = answers.map((byProfessor) => byProfessor.get(subject.id));
      const has = (...levels: Level[]): boolean =>
        cells.some((answer) => levels.includes(answer?.level ?? UNANSWERED_LEVEL));
      const flag =
        !subject.offered || has('very-high', 'high')
          ? undefined
          : has('indifferent')
            ? ('nobodyWants' as const)
            : ('nobodyCan' as const);
      return { subject, cells, flag };
    });
  const flagged = rows.filter(({ flag }) => flag);
  return (
    <Panel
      title={t('collection.heatMap')}
      lead={t('collection.heatMapLead', { count: flagged.length })}
      actions={
        <CheckField label={t('collection.allSubjects')} value={showsAll} onChange={setShowsAll} />
      }
    >
      <LevelLegend />
      <Paged items={[...flagged, ...rows.filter(({ flag }) => !flag)]}>
        {(shown) => (
          <div
            role="group"
            aria-label={t('collection.heatMapTable')}
            tabIndex={0}
            className="relative max-h-[80vh] overflow-auto"
          >
            <table className="border-separate border-spacing-0 text-xs">
              <thead className="sticky top-0 z-20 bg-surface">
                <tr>
                  <td />
                  {respondents.map(({ id, name }) => (
                    <th key={id} scope="col" className="px-0.5 pb-1 align-bottom font-medium">
                      <span className="inline-block max-h-32 rotate-180 truncate [writing-mode:vertical-rl]">
                        {name}
                      </span>
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {shown.map(({ subject, cells, flag }) => (
                  <tr key={subject.id}>
                    <th
                      scope="row"
                      className="sticky left-0 z-10 min-w-32 bg-surface py-0.5 pr-3 text-left font-normal"
                    >
                      {subject.name}{' '}
                      {flag && (
                        <Badge tone={flag === 'nobodyCan' ? 'bad' : 'warn'}>
                          {t(`collection.${flag}`)}
                        </Badge>
                      )}
                    </th>
                    {cells.map((answer, column) => (
                      <td
                        key={respondents[column].id}
                        className="relative min-w-7 p-0.5 text-center"
                      >
                        {answer ? (
                          <LevelMark level={answer.level} />
                        ) : (
                          <span className="sr-only">{t('collection.noAnswer')}</span>
                        )}
                        {answer && answer.lab !== 'no' && (
                          <FlaskConical
                            role="img"
                            aria-label={`${t('form.lab')} ${t(`labNeeds.${answer.lab}`)}`}
                            className="absolute right-0 bottom-0 size-3 rounded-full bg-surface"
                          />
                        )}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Paged>
    </Panel>
  );
}
