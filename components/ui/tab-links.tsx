import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

export interface Tab {
  href: string;
  label: string;
}

function reveal(link: HTMLAnchorElement | null): void {
  link?.parentElement?.scrollTo({ left: link.offsetLeft - 64 });
}

export function TabLinks({
  label,
  tabs,
  className = '',
}: {
  label: string;
  tabs: Tab[];
  className?: string;
}): ReactNode {
  const path = usePathname();
  const current = tabs
    .filter(({ href }) => path.startsWith(href))
    .toSorted((first, second) => second.href.length - first.href.length)
    .at(0);
  return (
    <nav aria-label={label} className={`relative flex overflow-x-auto print:hidden ${className}`}>
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          ref={tab === current ? reveal : undefined}
          aria-current={tab === current ? 'page' : undefined}
          className="border-b-2 border-transparent px-2.5 py-2 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
