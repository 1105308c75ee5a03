import Link from 'next/link';
import type { ReactNode } from 'react';

export function Rows({ children }: { children: ReactNode }): ReactNode {
  return <ul className="card divide-y">{children}</ul>;
}

interface Props {
  title: ReactNode;
  detail?: ReactNode;
  /** Makes the whole row a link. */
  href?: string;
  children?: ReactNode;
}

export function Row({ title, detail, href, children }: Props): ReactNode {
  return (
    <li
      className={`relative flex min-h-13 flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2 first:rounded-t-xl last:rounded-b-xl ${href ? 'hover:bg-sunken' : ''}`}
    >
      <div className="min-w-0 flex-1 basis-40">
        <div className="font-medium">
          {href ? (
            <Link href={href} className="after:absolute after:inset-0">
              {title}
            </Link>
          ) : (
            title
          )}
        </div>
        {detail && <div className="text-xs text-muted">{detail}</div>}
      </div>
      {children && <div className="flex flex-wrap items-center gap-2 *:relative">{children}</div>}
    </li>
  );
}
