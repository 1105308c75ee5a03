import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { sentenceOfError } from '@/components/app/api';
import { useSay } from '@/components/app/words';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

const TONES: Record<Tone, { classes: string; icon: LucideIcon }> = {
  neutral: { classes: 'bg-sunken text-muted', icon: Info },
  accent: { classes: 'bg-accent-soft text-accent', icon: Info },
  good: { classes: 'bg-good-soft text-good', icon: CircleCheck },
  warn: { classes: 'bg-warn-soft text-warn', icon: TriangleAlert },
  bad: { classes: 'bg-bad-soft text-bad', icon: CircleAlert },
};

export function Notice({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  const { classes, icon: Icon } = TONES[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={`flex gap-2 rounded-lg px-3 py-2.5 ${classes}`}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}

export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  const say = useSay();
  return error ? <Notice tone="bad">{say(sentenceOfError(error))}</Notice> : null;
}

export function Badge({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={`inline-flex w-fit shrink-0 items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium whitespace-nowrap ${TONES[tone].classes}`}
    >
      {children}
    </span>
  );
}
