import { type KeyboardEventHandler, type ReactNode, type Ref, useId } from 'react';
import classes from './ui.module.css';

interface Props {
  ref?: Ref<HTMLElement>;
  title: ReactNode;
  note?: ReactNode;
  tools?: ReactNode;
  onKeyDown?: KeyboardEventHandler<HTMLElement>;
  children: ReactNode;
}

/** One of the areas that share a screen: a fixed heading over a body that scrolls. */
export function Panel({ ref, title, note, tools, onKeyDown, children }: Props) {
  const titleId = useId();
  return (
    <section ref={ref} tabIndex={-1} className={classes.panel} aria-labelledby={titleId} onKeyDown={onKeyDown}>
      <header className="line">
        <h2 id={titleId}>{title}</h2>
        <span className="line muted">{note}</span>
        <span className="line end">{tools}</span>
      </header>
      <div>{children}</div>
    </section>
  );
}
