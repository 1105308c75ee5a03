import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { SelectField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { useStopper, WorkProgress } from '@/components/ui/work-progress';
import { HANDOUT_FORMATS, type Selection, TERM_FORMATS } from '@/domain/handout';
import { type Members, SelectionField } from './selection-field';

type Input = Inputs['files']['export'];

interface Props {
  source: Input['source'];
  /** Absent for a term with no timetable. */
  members?: Members;
  /** What the dialog opens on. */
  selection?: Selection;
}

function ExportDialog({
  source,
  members,
  selection: initial = { of: 'department' },
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const t = useTranslations('exports');
  const { termId, roles } = useTerm();
  const formats = [
    ...(members ? HANDOUT_FORMATS.map((value) => ({ value, group: t('toRead') })) : []),
    ...TERM_FORMATS.filter(
      (value) => roles.includes('coordinator') && (members ?? value !== 'solutions.json'),
    ).map((value) => ({ value, group: t('wholeTerm') })),
  ];
  const [{ format, selection }, bind] = useFields({ format: formats[0].value, selection: initial });
  const isHandout = HANDOUT_FORMATS.some((handout) => handout === format);
  const stopper = useStopper();
  const save = useMutation({
    mutationFn: async (input: Input) => {
      const { file, losses } = await client.files.export.query(input, { signal: stopper.next() });
      saveFile(file);
      return losses;
    },
    onSuccess: (losses) => losses.length === 0 && onClose(),
    meta: { keepsCache: true },
  });
  const stop = (): void => {
    save.reset();
    stopper.stop();
  };
  const nameOf = (ending: typeof format): string =>
    t(`formats.${ending.replace('.', '-')}` as 'formats.pdf');
  return (
    <Dialog title={t('action')} onClose={onClose}>
      <Form
        submit={t('download')}
        state={save}
        notice={save.isPending && <WorkProgress onStop={stop} />}
        onSubmit={() =>
          save.mutate({ termId, source, format, selection: isHandout ? selection : {} })
        }
      >
        <SelectField
          label={t('format')}
          options={formats.map((option) => ({ ...option, label: nameOf(option.value) }))}
          {...bind('format')}
        />
        {members && isHandout && (
          <SelectionField
            members={members}
            allowsEach={format === 'pdf' || format === 'xlsx'}
            {...bind('selection')}
          />
        )}
        {save.data && save.variables.format === format && (
          <Notice tone="warn">
            <p className="mb-1 font-medium">{t('savedBut')}</p>
            <SentenceList sentences={save.data} />
          </Notice>
        )}
      </Form>
    </Dialog>
  );
}

export function ExportButton(props: Props): ReactNode {
  const t = useTranslations('exports');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Download} onPress={() => setOpen(true)}>
        {t('action')}
      </Button>
      {isOpen && <ExportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
