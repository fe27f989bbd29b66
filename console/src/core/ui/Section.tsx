import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** A titled part of a panel. */
export function Section({ title, tools, children }: { title: string; tools?: ReactNode; children?: ReactNode }) {
  return (
    <section className={classes.section} aria-label={title}>
      <div className="line">
        <h3>{title}</h3>
        <span className="line end">{tools}</span>
      </div>
      {children}
    </section>
  );
}
