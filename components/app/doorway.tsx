import type { ReactNode } from 'react';
import { LanguageSwitch } from './language-switch';
import { Logo } from './logo';
import { PageTitle } from '@/components/ui/page-title';

/** The small centred page for those who are not inside yet. */
export function Doorway({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col justify-center gap-4 p-4">
      <div className="flex items-center justify-between">
        <span className="flex items-center gap-2 text-base font-semibold">
          <Logo /> Horarium
        </span>
        <LanguageSwitch />
      </div>
      <div className="card flex flex-col gap-5 p-6">
        <div>
          <PageTitle>{title}</PageTitle>
          {lead && <p className="mt-1 text-muted">{lead}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
