import { useMutation } from '@tanstack/react-query';
import { CalendarPlus, Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { client } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { CalendarAddress } from '@/components/files/calendar-address';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { ErrorNotice } from '@/components/ui/notice';
import { PUBLIC_CALENDAR_PATH } from '@/domain/handout';
import type { Focus } from '@/domain/sheet';

interface Props {
  termId: string;
  number: number;
  focus: Focus;
}

/** Lets a visitor take the week on show away: by the page's address, as a PDF, or into a calendar. */
export function PublicTools({ termId, number, focus: { of, id } }: Props): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const selection = of === 'department' || id === undefined ? undefined : { of, id };
  const query = String(new URLSearchParams(selection));
  useEffect(() => history.replaceState(null, '', query ? `?${query}` : location.pathname), [query]);
  const take = useMutation({
    // A calendar app would not show why a feed fails, so it is tried before its address is given.
    mutationFn: async (format: 'pdf' | 'ics') => {
      const file = await client.files.exportPublic.query({
        termId,
        number: format === 'pdf' ? number : undefined,
        format,
        selection: selection ?? {},
      });
      if (format === 'pdf') saveFile(file);
    },
    meta: { keepsCache: true },
  });
  const isTaking = (format: 'pdf' | 'ics'): boolean => take.isPending && take.variables === format;
  return (
    <>
      <div className="flex gap-2 sm:ml-auto">
        <Button icon={Download} isPending={isTaking('pdf')} onPress={() => take.mutate('pdf')}>
          {t('published.pdf')}
        </Button>
        <Button icon={CalendarPlus} isPending={isTaking('ics')} onPress={() => take.mutate('ics')}>
          {t('calendar.title')}
        </Button>
      </div>
      <div className="w-full empty:hidden">
        <ErrorNotice error={take.error} />
      </div>
      {take.isSuccess && take.variables === 'ics' && (
        <Dialog title={t('calendar.title')} onClose={take.reset}>
          <CalendarAddress
            path={`${PUBLIC_CALENDAR_PATH}${termId}.ics?${new URLSearchParams({ ...selection, locale })}`}
            hint={t('calendar.public')}
          />
        </Dialog>
      )}
    </>
  );
}
