import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice, Notice } from '@/components/ui/notice';

/** Says when answers or rooms count for nothing for want of a rule, and adds it. Usually nothing. */
export function MissingRulesNotice(): ReactNode {
  const t = useTranslations('missingRules');
  const { termId } = useTerm();
  const { data } = useQuery(api.rules.missing.queryOptions({ termId }));
  const add = useMutation(api.rules.addPreset.mutationOptions());
  return (
    <>
      {data?.needed.map((name) => (
        <Notice key={name} tone="warn">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p className="flex-1 basis-64">{t(name)}</p>
            <Button
              isPending={add.isPending}
              onPress={() =>
                add.mutate({ termId, preset: { name: name === 'usual' ? 'department' : name } })
              }
            >
              {t(name === 'usual' ? 'addUsual' : 'add')}
            </Button>
          </div>
        </Notice>
      ))}
      <ErrorNotice error={add.error} />
    </>
  );
}
