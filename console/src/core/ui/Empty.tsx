import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** What stands in place of an empty list, with the way to fill it. */
export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className={classes.empty}>
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}
