import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/notice';
import { isActive, type RunStatus } from '@/domain/run';

const TONES: Record<RunStatus, Tone> = {
  queued: 'accent',
  running: 'accent',
  finished: 'neutral',
  stopped: 'neutral',
  failed: 'bad',
};

export function RunStatusBadge({ status }: { status: RunStatus }): ReactNode {
  const t = useTranslations('runs.status');
  return (
    <Badge tone={TONES[status]}>
      {isActive(status) && <LoaderCircle aria-hidden className="size-3 animate-spin" />}
      {t(status)}
    </Badge>
  );
}
