import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** A message in the flow of the page. A warning stands out by weight and a sign, since colour is kept for priority. */
export function Notice({ warning = false, children }: { warning?: boolean; children: ReactNode }) {
  const Icon = warning ? IconAlertTriangle : IconInfoCircle;
  return (
    <div role={warning ? 'alert' : 'status'} className={classes.notice} data-warning={warning || undefined}>
      <Icon size={16} aria-hidden />
      <div>{children}</div>
    </div>
  );
}
