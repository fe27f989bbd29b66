import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../core/ui/Empty';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useCommonTexts } from '../../core/ui/texts';
import type { Span } from './days';
import classes from './reports.module.css';

/** `file` is the route under /reports, without its ending. */
export function Downloads({ title, file, query }: { title: string; file: string; query: Span & { code?: string } }) {
  return (['csv', 'xlsx'] as const).map((format) => (
    <Button
      key={format}
      component="a"
      download
      href={`/api/v1/reports/${file}.${format}?${new URLSearchParams({ ...query }).toString()}`}
      variant="default"
      size="compact-xs"
      leftSection={<IconDownload size={13} aria-hidden />}
      aria-label={`${title}: ${format.toUpperCase()}`}
    >
      {format.toUpperCase()}
    </Button>
  ));
}

interface CardProps {
  title: string;
  table: string;
  query: Span & { code?: string };
  note?: string;
  wide?: boolean;
  children: ReactNode;
}

/** One table of a report, with its exports. */
export function Card({ title, table, query, note, wide = false, children }: CardProps) {
  return (
    <section className={classes.card} aria-label={title} data-wide={wide || undefined}>
      <header className="line">
        <h2>{title}</h2>
        <Downloads title={title} file={`tables/${table}`} query={query} />
      </header>
      {note && <p className="muted">{note}</p>}
      {children}
    </section>
  );
}

/** Lets the keyboard scroll a long table. */
export function Scroller({ children }: { children: ReactNode }) {
  return (
    <div className={classes.scroller} tabIndex={0}>
      {children}
    </div>
  );
}

export function Headlines({ figures }: { figures: [label: string, value: string][] }) {
  return (
    <dl className={classes.headlines}>
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface BarProps {
  /** Both `length` and `target` are shares of the full width, from 0 to 1. */
  length: number;
  target?: number;
  late?: boolean;
  children: ReactNode;
}

/** A value with its bar. A column of them is a chart, which a screen reader reads as the table that it is. */
export function Bar({ length, target, late = false, children }: BarProps) {
  return (
    <span className={classes.bar} data-late={late || undefined}>
      <span>{children}</span>
      <span aria-hidden>
        <i style={{ width: `${100 * Math.min(length, 1)}%` }} />
        {target !== undefined && <b style={{ left: `${100 * target}%` }} />}
      </span>
    </span>
  );
}

/** What stands in place of a report that has not come. */
export function ReportPlaceholder({ error }: { error: Error | null }) {
  const t = useCommonTexts();
  return error ? <ProblemNotice error={error} /> : <Empty title={t.loading} />;
}

export const loaded = <Row,>(data: Row[]) => ({ data, error: null });
