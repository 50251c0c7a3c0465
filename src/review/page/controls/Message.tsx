import type { ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

type Props = {
  /** Without one, it shows that something is under way. */
  icon?: IconName;
  title: string;
  detail?: string;
  children?: ReactNode;
};

/** Fills a place that has nothing else to show, and says why. */
export function Message({ icon, title, detail, children }: Props): ReactNode {
  return (
    <div className={icon ? 'message' : 'message waiting'} role={icon === 'warning' ? 'alert' : 'status'}>
      {icon ? <Icon name={icon} /> : <span className="spinner" />}
      <h2>{title}</h2>
      {detail && <p>{detail}</p>}
      {children}
    </div>
  );
}
