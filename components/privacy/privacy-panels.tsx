import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { useActor } from '@/components/app/signed-in';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { describeErasure } from '@/domain/erasure';

function OwnData(): ReactNode {
  const t = useTranslations('privacy');
  const fetching = useMutation({
    mutationFn: () => client.privacy.download.query(),
    onSuccess: saveFile,
    meta: { keepsCache: true },
  });
  return (
    <Panel title={t('ownData')} lead={t('ownDataLead')}>
      <ErrorNotice error={fetching.error} />
      <div className="flex justify-end">
        <Button icon={Download} isPending={fetching.isPending} onPress={() => fetching.mutate()}>
          {t('download')}
        </Button>
      </div>
    </Panel>
  );
}

function EraseSomeone(): ReactNode {
  const t = useTranslations('privacy');
  const say = useSay();
  const [email, setEmail] = useState('');
  const [erased, setErased] = useState<string>();
  const preview = useMutation(
    api.privacy.previewErasure.mutationOptions({ onMutate: () => setErased(undefined) }),
  );
  const erasure = preview.data;
  const erase = async (address: string): Promise<void> => {
    await client.privacy.erase.mutate({ email: address });
    setErased(address);
    setEmail('');
  };
  return (
    <Panel title={t('erase')} lead={t('eraseLead')}>
      <Form submit={t('continue')} onSubmit={() => preview.mutate({ email })} state={preview}>
        <TextField
          label={t('theirAddress')}
          type="email"
          autoComplete="off"
          required
          value={email}
          onChange={setEmail}
        />
        {erased && <Notice tone="good">{t('erased', { email: erased })}</Notice>}
      </Form>
      {erasure && (
        <ConfirmDialog
          title={t('erase')}
          submit={t('eraseForGood')}
          isDangerous
          onClose={preview.reset}
          act={() => erase(erasure.email)}
        >
          {describeErasure(erasure).map((sentence) => (
            <p key={sentence.key}>{say(sentence)}</p>
          ))}
        </ConfirmDialog>
      )}
    </Panel>
  );
}

export function PrivacyPanels(): ReactNode {
  const { isAdmin } = useActor();
  return (
    <>
      <OwnData />
      {isAdmin && <EraseSomeone />}
    </>
  );
}
