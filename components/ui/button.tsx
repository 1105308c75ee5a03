import { LoaderCircle, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useId } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';

const LOOKS = {
  primary: 'bg-accent text-on-accent hover:brightness-110',
  plain: 'border border-edge bg-surface hover:bg-sunken',
  quiet: 'text-muted hover:bg-sunken hover:text-ink',
  danger: 'border border-bad bg-bad-soft text-bad hover:brightness-95',
};

interface Look {
  look?: keyof typeof LOOKS;
  icon?: LucideIcon;
  children?: ReactNode;
}

function classesOf({ look = 'plain', children }: Look): string {
  const padding = children ? 'px-3' : 'w-9';
  return `inline-flex min-h-9 shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium transition-colors disabled:cursor-not-allowed disabled:opacity-50 ${padding} ${LOOKS[look]}`;
}

interface Props extends Look, Omit<ButtonProps, 'children' | 'className' | 'isDisabled'> {
  /** Shows that its work is under way, and ignores presses meanwhile without losing the focus. */
  isPending?: boolean;
  /** Disables the button, and says why beside it. */
  whyNot?: string | false;
}

export function Button({
  look,
  icon,
  children,
  whyNot,
  isPending,
  onPress,
  ...props
}: Props): ReactNode {
  const reasonId = useId();
  const Icon = isPending ? LoaderCircle : icon;
  const button = (
    <AriaButton
      {...props}
      onPress={isPending ? undefined : onPress}
      isDisabled={Boolean(whyNot)}
      aria-describedby={whyNot ? reasonId : undefined}
      className={classesOf({ look, children })}
    >
      {Icon && (
        <Icon aria-hidden className={`size-4 shrink-0 ${isPending ? 'animate-spin' : ''}`} />
      )}
      {children}
    </AriaButton>
  );
  if (!whyNot) return button;
  return (
    <span className="inline-flex flex-wrap items-center gap-2">
      {button}
      <span id={reasonId} className="text-xs text-muted">
        {whyNot}
      </span>
    </span>
  );
}

export function ButtonLink({ href, icon: Icon, ...look }: Look & { href: string }): ReactNode {
  return (
    <Link href={href} className={classesOf(look)}>
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {look.children}
    </Link>
  );
}
