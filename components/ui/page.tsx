import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { isWorthRetrying } from '@/components/app/api';
import { ErrorNotice } from './notice';
import { PageTitle } from './page-title';

interface Headed {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

/** The page's title and what it is for; `children` are its main actions. */
export function PageHeader({ title, lead, children }: Headed): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-3">
      <div className="min-w-0 flex-1 basis-64">
        <PageTitle>{title}</PageTitle>
        {lead && <div className="mt-1 max-w-3xl text-muted">{lead}</div>}
      </div>
      {children && (
        <div className="flex max-w-full flex-wrap items-center gap-2 print:hidden">{children}</div>
      )}
    </div>
  );
}

export function Panel({
  title,
  lead,
  actions,
  children,
}: Headed & { actions?: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="card flex min-w-0 flex-col gap-3 p-4">
      <div className="flex flex-wrap items-start justify-between gap-2">
        <div className="min-w-0 flex-1 basis-36">
          <h2 id={id} className="font-semibold">
            {title}
          </h2>
          {lead && <p className="text-xs text-muted">{lead}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}

export function EmptyState({
  icon: Icon,
  title,
  lead,
  children,
}: Headed & { icon: LucideIcon }): ReactNode {
  return (
    <div className="flex flex-col items-center gap-2 rounded-xl border border-dashed border-edge px-6 py-12 text-center">
      <Icon aria-hidden className="size-7 text-muted" />
      <p className="text-base font-semibold">{title}</p>
      {lead && <p className="max-w-lg text-muted">{lead}</p>}
      {children && <div className="mt-2 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

export function Waiting({ children }: { children?: ReactNode }): ReactNode {
  const t = useTranslations('ui');
  return (
    <p role="status" className="flex items-center justify-center gap-2 py-12 text-muted">
      <LoaderCircle aria-hidden className="size-4 animate-spin" />
      {children ?? t('loading')}
    </p>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown };
  children: (data: NoInfer<Data>) => ReactNode;
}

/** What was loaded stays on screen through a lost connection, but not through a refusal. */
export function Loaded<Data>({ query: { data, error }, children }: LoadedProps<Data>): ReactNode {
  if (error && (data === undefined || !isWorthRetrying(error)))
    return <ErrorNotice error={error} />;
  return data === undefined ? <Waiting /> : children(data);
}
