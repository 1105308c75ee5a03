import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { Button } from './button';

export interface Action {
  label: string;
  icon?: LucideIcon;
  run: () => void;
}

interface Props {
  label: string;
  icon?: LucideIcon;
  /** Shows the label beside the icon, where there is room. */
  showsLabel?: boolean;
  look?: 'plain' | 'quiet';
  actions: (Action | false)[];
}

/** The menu itself, for a `MenuTrigger` with a button of its own. */
export function ActionList({ actions }: Pick<Props, 'actions'>): ReactNode {
  return (
    <Popover placement="bottom end" className="card min-w-44 overflow-auto p-1 shadow-lg">
      <Menu className="outline-none">
        {actions
          .filter((action) => action !== false)
          .map(({ label, icon: Icon, run }) => (
            <MenuItem
              key={label}
              textValue={label}
              onAction={run}
              className="flex min-h-9 cursor-pointer items-center gap-2 rounded-lg px-2.5 outline-none data-focused:bg-sunken"
            >
              {Icon && <Icon aria-hidden className="size-4 shrink-0 text-muted" />}
              {label}
            </MenuItem>
          ))}
      </Menu>
    </Popover>
  );
}

export function ActionMenu({
  label,
  icon = Ellipsis,
  showsLabel,
  look = 'quiet',
  actions,
}: Props): ReactNode {
  return (
    <MenuTrigger>
      <Button look={look} icon={icon} aria-label={label}>
        {showsLabel && (
          <span className={`max-w-48 truncate ${look === 'quiet' ? 'max-sm:hidden' : ''}`}>
            {label}
          </span>
        )}
      </Button>
      <ActionList actions={actions} />
    </MenuTrigger>
  );
}
