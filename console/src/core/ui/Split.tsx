import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** A panel, and beside it a map or whatever else takes the rest of the screen. */
export function Split({ children }: { children: ReactNode }) {
  return <div className={classes.split}>{children}</div>;
}
