import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { offerUndo } from '@/components/deletions/undo-bar';
import type { ClashWording } from '@/components/saving/clash-words';
import { useMergedSave } from '@/components/saving/use-merged-save';
import { useTerm } from '@/components/terms/term-frame';
import { FormDialog } from '@/components/ui/dialog';
import { Form, type FormProps } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { useLeaveWarning } from '@/components/ui/use-leave-warning';
import type { SetupResult } from '@/server/services/setup/edit-setup';
import { useSetup } from './setup-frame';
import { nameInSetup } from './setup-names';

interface Props<Input> extends Pick<ClashWording, 'labelOf'> {
  procedure: {
    mutate: (
      input: NoInfer<Input> & { termId: string; confirmed: boolean },
    ) => Promise<SetupResult>;
  };
  input: Input;
  /** Unless it is given, the input with which the form was first shown. */
  base?: Input;
  submit?: string;
  isDangerous?: boolean;
  children?: ReactNode;
}

/** An edit that would take other things with it lists them first; sending the same again confirms it. */
function useSetupEdit<Input extends object>(
  { procedure, input, base, labelOf, submit, isDangerous, children }: Props<Input>,
  onDone: () => unknown,
): FormProps & { isSaved: boolean } {
  const t = useTranslations();
  const { termId } = useTerm();
  const setup = useSetup();
  const { form, answer, isSaved } = useMergedSave({
    input,
    base,
    labelOf,
    nameOf: (id, field) => nameInSetup(setup, id, field),
    send: (sent): Promise<SetupResult> =>
      procedure.mutate({ ...sent, termId, confirmed: isAsking }),
    isFinal: ({ dependents }) => dependents.length === 0,
    onSaved: ({ deletionId }) => {
      if (deletionId) offerUndo({ deletionId });
      return onDone();
    },
  });
  const dependents = answer?.dependents ?? [];
  const isAsking: boolean = dependents.length > 0;
  return {
    ...form,
    submit: isAsking ? t('setup.goAhead') : (submit ?? t('ui.save')),
    isDangerous: isAsking || isDangerous,
    isSaved,
    children: (
      <>
        {children}
        {isAsking && (
          <Notice tone="warn">
            <p className="mb-1 font-medium">{t('setup.dependents')}</p>
            <SentenceList sentences={dependents} />
          </Notice>
        )}
      </>
    ),
  };
}

export function SetupDialog<Input extends object>({
  title,
  onClose,
  isWide,
  ...props
}: Props<Input> & { title: string; onClose: () => void; isWide?: boolean }): ReactNode {
  const { isSaved, ...form } = useSetupEdit(props, onClose);
  return <FormDialog {...{ title, onClose, isWide }} {...form} />;
}

export function SetupForm<Input extends object>({
  isChanged,
  onSaved,
  ...props
}: Props<Input> & { isChanged: boolean; onSaved: () => unknown }): ReactNode {
  const t = useTranslations('ui');
  const { isSaved, ...form } = useSetupEdit(props, onSaved);
  useLeaveWarning(isChanged);
  return (
    <Form
      {...form}
      isLong
      aside={
        <span role="status" className={`font-medium ${isChanged ? 'text-warn' : 'text-good'}`}>
          {isChanged ? t('unsaved') : isSaved && t('saved')}
        </span>
      }
    />
  );
}
