import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { FormDialog } from '@/components/ui/dialog';
import { CheckField, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import { CONTINUITY_KINDS, type ContinuityKind } from '@/domain/rule-presets';

export function CopyTermDialog({
  termId,
  onClose,
}: {
  termId: string;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const router = useRouter();
  const [name, setName] = useState('');
  const [kinds, setKinds] = useState<ContinuityKind[]>([...CONTINUITY_KINDS]);
  const preview = useQuery(api.terms.previewCopy.queryOptions({ termId }));
  const copy = useMutation(
    api.terms.copy.mutationOptions({ onSuccess: (made) => router.push(`/terms/${made.termId}`) }),
  );
  return (
    <FormDialog
      title={t('terms.copy')}
      onClose={onClose}
      submit={t('copying.submit')}
      onSubmit={() =>
        copy.mutate({ termId, name, continuity: preview.data?.source ? kinds : undefined })
      }
      state={copy}
    >
      <TextField
        label={t('ui.name')}
        hint={t('terms.copyLead')}
        required
        autoFocus
        value={name}
        onChange={setName}
      />
      <Loaded query={preview}>
        {({ source, dated }) => (
          <>
            {source ? (
              <fieldset>
                <legend className="font-medium">{t('copying.continuity')}</legend>
                {CONTINUITY_KINDS.map((kind) => (
                  <CheckField
                    key={kind}
                    label={t(`copying.${kind}`)}
                    value={kinds.includes(kind)}
                    onChange={(isOn) =>
                      setKinds(isOn ? [...kinds, kind] : kinds.filter((other) => other !== kind))
                    }
                  />
                ))}
                <p className="text-xs text-muted">{say(source)}</p>
              </fieldset>
            ) : (
              <p className="text-muted">{t('copying.noTimetable')}</p>
            )}
            {dated.length > 0 && (
              <Notice tone="warn">
                <p className="mb-1">{t('copying.datedLead')}</p>
                <SentenceList sentences={dated} />
              </Notice>
            )}
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}
