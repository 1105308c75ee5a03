import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay, useTitled } from '@/components/app/words';
import { Panel } from '@/components/ui/page';
import { hoursElsewhereOf } from '@/domain/workload';
import type { SharedPerson } from '@/server/services/sharing/get-sharing';
import { useTimeWords } from './use-time-words';

export function PeoplePanel({ people }: { people: SharedPerson[] }): ReactNode {
  const t = useTranslations('sharing.people');
  const [say, titled, inWords] = [useSay(), useTitled(), useTimeWords()];
  return (
    <Panel title={t('title')} lead={t('lead')}>
      {people.length === 0 ? (
        <p className="text-muted">{t('none')}</p>
      ) : (
        <dl className="flex flex-col gap-2">
          {people.map((person) => (
            <div key={`${person.of} ${person.id}`}>
              <dt className="font-medium">
                {person.of === 'professors' ? titled(person.name) : person.name}
              </dt>
              {person.bookings.map(({ by, why, times }, position) => (
                <dd key={position}>
                  {say({ key: `sharing.whose.${why}`, values: { by } })}: {inWords(times)}
                </dd>
              ))}
              {hoursElsewhereOf({ elsewhere: person }, person.id).map(({ by, hours }) => (
                <dd key={by} className="text-xs text-muted">
                  {t('hours', { by, hours })}
                </dd>
              ))}
            </div>
          ))}
        </dl>
      )}
    </Panel>
  );
}
