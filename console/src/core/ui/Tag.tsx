import type { ReactNode } from 'react';
import classes from './ui.module.css';

export function Tag({ strong = false, children }: { strong?: boolean; children: ReactNode }) {
  return (
    <span className={classes.tag} data-strong={strong || undefined}>
      {children}
    </span>
  );
}
