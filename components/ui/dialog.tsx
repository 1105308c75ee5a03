import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './button';
import { Form, type FormProps } from './form';

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children?: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not close it and lose what was typed. */
export function Dialog({ title, onClose, isWide, children }: Props): ReactNode {
  const t = useTranslations('ui');
  return (
    <ModalOverlay
      isOpen
      onOpenChange={onClose}
      className="fixed inset-0 z-40 flex items-start justify-center overflow-y-auto bg-[#0008] p-2 sm:p-[6vh]"
    >
      <Modal className={`card w-full shadow-xl ${isWide ? 'max-w-3xl' : 'max-w-lg'}`}>
        <AriaDialog className="flex flex-col gap-4 p-4 outline-none sm:p-6">
          <div className="flex items-center justify-between gap-2">
            <Heading slot="title" className="min-w-0 text-lg font-semibold tracking-tight">
              {title}
            </Heading>
            <Button look="quiet" icon={X} aria-label={t('close')} onPress={onClose} />
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export function FormDialog({ title, onClose, isWide, ...form }: Props & FormProps): ReactNode {
  const t = useTranslations('ui');
  return (
    <Dialog {...{ title, onClose, isWide }}>
      <Form aside={<Button onPress={onClose}>{t('cancel')}</Button>} {...form} />
    </Dialog>
  );
}
