import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { LevelLegend, LevelMark } from '@/components/preferences/levels';
import { Badge } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';

export function Outcomes({ outcomes }: Pick<Outputs['versions']['get'], 'outcomes'>): ReactNode {
  const t = useTranslations('approval');
  const say = useSay();
  return (
    <Panel title={t('outcomes')}>
      <LevelLegend />
      <ul className="divide-y">
        {outcomes.map(({ professorId, name, lessons, days, classes, violations }) => (
          <li
            key={professorId}
            className="grid gap-x-4 gap-y-1 py-2 md:grid-cols-[1fr_1.5fr_2.5fr]"
          >
            <div>
              <p className="font-medium">{name}</p>
              <p className="text-xs text-muted">{t('load', { lessons, days })}</p>
            </div>
            <div className="flex flex-col gap-1">
              {classes.map(({ name: className, level }, position) => (
                <p key={position} className="flex items-center gap-2">
                  {level ? <LevelMark level={level} /> : <Badge>{t('fixed')}</Badge>} {className}
                </p>
              ))}
            </div>
            <div className="text-xs text-muted">
              {violations.map(({ sentence, tier }, position) => (
                <p key={position} className={tier === 'essential' ? 'font-medium text-bad' : ''}>
                  {say(sentence)}
                </p>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
