'use client';

import { type ReactNode, useEffect } from 'react';

/** The page's heading, which also names the browser's tab. */
export function PageTitle({ children: title }: { children: string }): ReactNode {
  // Not Next's metadata: most titles are known only once the page's data has come.
  useEffect(() => {
    document.title = `${title} · Horarium`;
    return (): void => {
      document.title = 'Horarium';
    };
  }, [title]);
  return <h1 className="text-xl font-semibold tracking-tight">{title}</h1>;
}
