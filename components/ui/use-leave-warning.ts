import { useEffect } from 'react';

/** Has the browser ask before the tab is closed or reloaded. */
export function useLeaveWarning(isNeeded: boolean): void {
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (isNeeded) addEventListener('beforeunload', warn);
    return (): void => removeEventListener('beforeunload', warn);
  }, [isNeeded]);
}
