import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { FormDialog } from '@/components/ui/dialog';
import { Form, type FormProps } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { useLeaveWarning } from '@/components/ui/use-leave-warning';
import type { Sentence } from '@/domain/sentence';

interface Props<Input> {
  procedure: {
    mutate: (
      input: NoInfer<Input> & { termId: string; confirmed: boolean },
    ) => Promise<{ dependents: Sentence[] }>;
  };
  input: Input;
  submit?: string;
  isDangerous?: boolean;
  children?: ReactNode;
}

/** An edit that would take other things with it lists them first; sending the same again confirms it. */
function useSetupEdit<Input>(
  { procedure, input, submit, isDangerous, children }: Props<Input>,
  onDone?: () => void,
): FormProps & { isSaved: boolean } {
  const t = useTranslations();
  const { termId } = useTerm();
  const edit = useMutation({
    mutationFn: ({ sent, confirmed }: { sent: Input; confirmed: boolean }) =>
      procedure.mutate({ ...sent, termId, confirmed }),
    onSuccess: ({ dependents }) => dependents.length === 0 && onDone?.(),
  });
  const answer =
    JSON.stringify(edit.variables?.sent) === JSON.stringify(input) ? edit.data : undefined;
  const isAsking = answer !== undefined && answer.dependents.length > 0;
  return {
    submit: isAsking ? t('setup.goAhead') : (submit ?? t('ui.save')),
    isDangerous: isAsking || isDangerous,
    onSubmit: () => edit.mutate({ sent: input, confirmed: isAsking }),
    state: edit,
    isSaved: answer !== undefined && !isAsking,
    children: (
      <>
        {children}
        {isAsking && (
          <Notice tone="warn">
            <p className="mb-1 font-medium">{t('setup.dependents')}</p>
            <SentenceList sentences={answer.dependents} />
          </Notice>
        )}
      </>
    ),
  };
}

export function SetupDialog<Input>({
  title,
  onClose,
  isWide,
  ...props
}: Props<Input> & { title: string; onClose: () => void; isWide?: boolean }): ReactNode {
  const { isSaved, ...form } = useSetupEdit(props, onClose);
  return <FormDialog {...{ title, onClose, isWide }} {...form} />;
}

export function SetupForm<Input>({
  isChanged,
  onSaved,
  ...props
}: Props<Input> & { isChanged: boolean; onSaved: () => void }): ReactNode {
  const t = useTranslations('ui');
  const { isSaved, ...form } = useSetupEdit(props, onSaved);
  useLeaveWarning(isChanged && !isSaved);
  return (
    <Form
      {...form}
      isLong
      aside={
        <span role="status" className={`font-medium ${isSaved ? 'text-good' : 'text-warn'}`}>
          {isSaved ? t('saved') : isChanged && t('unsaved')}
        </span>
      }
    />
  );
}
