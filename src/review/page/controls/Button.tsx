import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

type Props = ComponentProps<'button'> & {
  icon?: IconName;
  /** What it does, for a button that shows only its icon. */
  label?: string;
  /** Its key, for the tooltip. */
  shortcut?: string;
  tone?: 'primary' | 'quiet';
  /** A double click counts as one. So it does by default for a button with text. */
  once?: boolean;
};

export function Button({
  icon,
  label,
  shortcut,
  tone,
  className,
  children,
  once = Boolean(children),
  onClick,
  ...rest
}: Props): ReactNode {
  const name = label ?? (typeof children === 'string' ? children : undefined);
  return (
    <button
      type="button"
      className={['button', tone ?? (children ? '' : 'quiet'), children ? '' : 'bare', className].join(' ')}
      aria-label={label}
      title={shortcut ? `${name} (${shortcut})` : label}
      {...rest}
      onClick={(event) => {
        // After a click with the mouse, Space should play, not press this again.
        if (event.detail > 0 && !event.currentTarget.closest('dialog')) event.currentTarget.blur();
        if (!once || event.detail < 2) onClick?.(event);
      }}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
