import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { HEALTH_PATH, type HealthStatus, OUTAGES } from '@/domain/health';
import { useSay } from './words';

const ASK_EVERY_MS = 5000;

async function askHealth(): Promise<HealthStatus> {
  const response = await fetch(HEALTH_PATH);
  return ((await response.json()) as { status: HealthStatus }).status;
}

/** For failures that reach the browser without their cause: a page's, and a sign-in's. */
export function OutageNotice(): ReactNode {
  const say = useSay();
  const { data: status = 'ok' } = useQuery({
    queryKey: [HEALTH_PATH],
    queryFn: askHealth,
    refetchInterval: ({ state }) => state.data !== 'ok' && ASK_EVERY_MS,
  });
  return status !== 'ok' && <Notice tone="bad">{say(OUTAGES[status])}</Notice>;
}
