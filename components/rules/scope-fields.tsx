import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { useSetup } from '@/components/setup/setup-frame';
import { type Bound, SelectField } from '@/components/ui/fields';
import { PickMany } from '@/components/ui/pick-many';
import { namesOf } from '@/domain/names';
import type { Scope, ScopeKind } from '@/domain/rule';

export function ScopeFields({
  kinds,
  isOrdered,
  isByClass,
  value: { of, ids, except },
  onChange,
}: Bound<Scope> & { kinds: ScopeKind[]; isOrdered: boolean; isByClass: boolean }): ReactNode {
  const t = useTranslations();
  const setup = useSetup();
  const names = useMemo(() => namesOf(setup), [setup]);
  const [isExcepting, setExcepting] = useState(Boolean(except?.length));
  if (of === 'everyone' && kinds.length === 1) return null;
  const offered = kinds.filter(
    (kind) => kind === of || kind === 'everyone' || names[kind].size > 0,
  );
  const options = offered.flatMap((kind) => [
    { value: `${kind} all`, label: t(`scopes.all.${kind}`) },
    ...(kind === 'everyone'
      ? []
      : [
          {
            value: `${kind} some`,
            label: t(`ruleEditor.someOf.${kind}`),
          },
          {
            value: `${kind} except`,
            label: t('ruleEditor.allExcept', { all: t(`scopes.all.${kind}`) }),
          },
        ]),
  ]);
  const choose = (option: string): void => {
    const [kind, extent] = option.split(' ');
    onChange({
      of: kind as ScopeKind,
      ids: extent === 'some' ? [] : 'all',
      // Sent even when empty, since a field that is left out keeps what is stored.
      except: extent === 'except' || except ? [] : undefined,
    });
    setExcepting(extent === 'except');
  };
  return (
    <>
      <SelectField
        label={t('ruleEditor.scope')}
        hint={isByClass && of === 'classes' ? t('ruleEditor.eachClass') : undefined}
        options={options}
        value={`${of} ${ids !== 'all' ? 'some' : isExcepting ? 'except' : 'all'}`}
        onChange={choose}
      />
      {of !== 'everyone' && ids !== 'all' && (
        <PickMany
          key={of}
          label={t(`ruleEditor.whichOf.${of}`)}
          isOrdered={isOrdered && of === 'lessons'}
          options={[...names[of]].map(([value, label]) => ({ value, label }))}
          value={ids}
          onChange={(chosen) => onChange({ of, ids: chosen, except })}
        />
      )}
      {of !== 'everyone' && isExcepting && (
        <>
          <PickMany
            key={`${of} except`}
            label={t('ruleEditor.except')}
            options={[...names[of]].map(([value, label]) => ({ value, label }))}
            value={except ?? []}
            onChange={(chosen) => onChange({ of, ids, except: chosen })}
          />
          <p className="-mt-2 text-xs text-muted">{t('ruleEditor.exceptHint')}</p>
        </>
      )}
    </>
  );
}
