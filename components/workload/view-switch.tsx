import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Bound } from '@/components/ui/fields';
import { Segmented } from '@/components/ui/segmented';

const VIEWS = ['timetable', 'workload'] as const;
type View = (typeof VIEWS)[number];

/** Kept in the page's address, so that a reload or a link shows the same. */
export function useResultView(): [View, (view: View) => void] {
  const asked = useSearchParams().get('view');
  const [view, setView] = useState<View>(asked === 'workload' ? asked : 'timetable');
  const show = (next: View): void => {
    const address = new URL(location.href);
    if (next === 'timetable') address.searchParams.delete('view');
    else address.searchParams.set('view', next);
    history.replaceState(null, '', address);
    setView(next);
  };
  return [view, show];
}

export function ViewSwitch(bound: Bound<View>): ReactNode {
  const t = useTranslations('workload.views');
  const options = VIEWS.map((value) => ({ value, label: t(value) }));
  return <Segmented label={t('label')} options={options} {...bound} />;
}
