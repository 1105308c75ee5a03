import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { NoteField } from '@/components/ui/fields';
import type { Objection } from '@/server/services/consultation/list-objections';
import { ObjectionText } from './objection-text';

const STATES = ['settled', 'declined'] as const;

/** The answers that change no draft. */
export function ReplyButtons({ objection }: { objection: Objection }): ReactNode {
  const t = useTranslations('consultation');
  const { termId } = useTerm();
  const [state, setState] = useState<(typeof STATES)[number]>();
  const [reply, setReply] = useState('');
  return (
    <>
      {STATES.map((one) => (
        <Button key={one} onPress={() => setState(one)}>
          {t(`answer.${one}`)}
        </Button>
      ))}
      {state && (
        <ConfirmDialog
          title={t(`answer.${state}`)}
          submit={t(`answer.${state}`)}
          onClose={() => setState(undefined)}
          act={() =>
            client.consultation.reply.mutate({ termId, objectionId: objection.id, state, reply })
          }
        >
          <ObjectionText objection={objection} />
          <NoteField
            label={t(`reply.${state}`)}
            hint={t('replyHint')}
            required
            value={reply}
            onChange={setReply}
          />
        </ConfirmDialog>
      )}
    </>
  );
}
