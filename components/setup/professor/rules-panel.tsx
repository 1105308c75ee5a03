import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { ButtonLink } from '@/components/ui/button';
import { Badge } from '@/components/ui/notice';
import { Loaded, Panel } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import { takesIn } from '@/domain/rule';

type Listed = Outputs['rules']['list']['rules'];

function Rules({ rules, professorId }: { rules: Listed; professorId: string }): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const theirs = rules.filter(
    ({ rule }) =>
      rule.enabled && rule.scope.of === 'professors' && takesIn(rule.scope, professorId),
  );
  const own = theirs.filter(({ rule }) => rule.scope.ids !== 'all');
  const isReplaced = (kind: string): boolean =>
    own.some(({ rule }) => rule.replacesGeneral && rule.kind === kind);
  const general = theirs.filter(({ rule }) => rule.scope.ids === 'all');
  if (theirs.length === 0) return <p className="text-muted">{t('professorPage.noRules')}</p>;
  return (
    <Paged items={[...own, ...general]} size={20}>
      {(shown) => (
        <ul className="divide-y">
          {shown.map(({ rule, sentence }) => (
            <li key={rule.id} className="flex flex-wrap items-center gap-2 py-1.5">
              <span className="min-w-0 flex-1 basis-64">{say(sentence)}</span>
              {rule.scope.ids !== 'all' ? (
                <Badge tone="accent">{t('professorPage.ownRule')}</Badge>
              ) : (
                isReplaced(rule.kind) && <Badge>{t('professorPage.replaced')}</Badge>
              )}
              <Badge>{t(`tiers.${rule.tier}`)}</Badge>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

export function RulesPanel({ professorId }: { professorId: string }): ReactNode {
  const t = useTranslations('professorPage');
  const { termId, path } = useTerm();
  const query = useQuery(api.rules.list.queryOptions({ termId }));
  return (
    <Panel
      title={t('rules')}
      actions={
        <ButtonLink href={`${path}/rules?professor=${professorId}`}>{t('openRules')}</ButtonLink>
      }
    >
      <Loaded query={query}>{({ rules }) => <Rules {...{ rules, professorId }} />}</Loaded>
    </Panel>
  );
}
