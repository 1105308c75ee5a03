import { useTranslations } from 'next-intl';
import { useFormats } from '@/components/app/words';
import type { Status } from './use-status';

const MOST_NAMED = 3;

interface CallWords {
  /** Which draft is with the professors, and until when. */
  call: (status: Status) => string;
  /** Whose week in that draft has changed since they were shown it. */
  behind: (names: string[]) => string;
}

export function useCallWords(): CallWords {
  const t = useTranslations('consultation');
  const { date, list } = useFormats();
  return {
    call: ({ call, draft }) =>
      call?.isOpen
        ? t('openUntil', { name: draft?.name ?? '', date: date(call.deadline) })
        : t('closedOn', { name: draft?.name ?? '' }),
    behind: (names) =>
      names.length > MOST_NAMED
        ? t('behindMany', { count: names.length })
        : t('behind', { count: names.length, names: list(names) }),
  };
}
