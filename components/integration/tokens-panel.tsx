import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { CopyField } from '@/components/ui/copy-field';
import { Dialog, FormDialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Loaded, Panel } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { API_PATH, OPENAPI_PATH } from '@/domain/integration';
import type { Named } from '@/domain/timetable-view';

interface Props {
  departmentId: string;
}

function NewTokenDialog({ departmentId, onClose }: Props & { onClose: () => void }): ReactNode {
  const t = useTranslations('integration');
  const [name, setName] = useState('');
  const create = useMutation(api.integration.createToken.mutationOptions({ gcTime: 0 }));
  if (create.data)
    return (
      <Dialog title={t('madeTitle', { name })} onClose={onClose}>
        <Notice tone="warn">{t('once')}</Notice>
        <CopyField label={t('token')} text={create.data.token} />
        <CopyField label={t('address')} text={`${location.origin}${API_PATH}/terms`} />
        <CopyField label={t('description')} text={location.origin + OPENAPI_PATH} />
      </Dialog>
    );
  return (
    <FormDialog
      title={t('create')}
      submit={t('create')}
      state={create}
      onSubmit={() => create.mutate({ departmentId, name })}
      onClose={onClose}
    >
      <TextField
        label={t('name')}
        hint={t('nameHint')}
        required
        autoFocus
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}

export function TokensPanel({ departmentId }: Props): ReactNode {
  const t = useTranslations('integration');
  const { moment } = useFormats();
  const query = useQuery(api.integration.tokens.queryOptions({ departmentId }));
  const [isCreating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<Named>();
  return (
    <div className="max-w-lg">
      <Panel title={t('title')} lead={t('lead')}>
        <Loaded query={query}>
          {(tokens) =>
            tokens.length > 0 && (
              <Rows>
                {tokens.map(({ id, name, madeBy, createdAt, lastUsedAt }) => (
                  <Row
                    key={id}
                    title={name}
                    detail={
                      <>
                        <p>{[madeBy, moment(createdAt)].filter(Boolean).join(' · ')}</p>
                        <p>{lastUsedAt ? t('used', { at: moment(lastUsedAt) }) : t('unused')}</p>
                      </>
                    }
                  >
                    <Button
                      aria-label={t('revokeNamed', { name })}
                      onPress={() => setRevoking({ id, name })}
                    >
                      {t('revoke')}
                    </Button>
                  </Row>
                ))}
              </Rows>
            )
          }
        </Loaded>
        <div className="flex flex-wrap items-center gap-3">
          <Button icon={KeyRound} onPress={() => setCreating(true)}>
            {t('create')}
          </Button>
          <a className="link" href={OPENAPI_PATH}>
            {t('description')}
          </a>
        </div>
      </Panel>
      {isCreating && (
        <NewTokenDialog departmentId={departmentId} onClose={() => setCreating(false)} />
      )}
      {revoking && (
        <ConfirmDialog
          title={t('revokeNamed', { name: revoking.name })}
          submit={t('revoke')}
          isDangerous
          act={() => client.integration.revokeToken.mutate({ departmentId, tokenId: revoking.id })}
          onClose={() => setRevoking(undefined)}
        >
          {t('revokeLead')}
        </ConfirmDialog>
      )}
    </div>
  );
}
