import type { ReactNode } from 'react';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Section } from '../../core/ui/Section';
import classes from './plans.module.css';
import type { RegionPlace } from './queries';
import { usePlanTexts } from './texts';

export type Columns<Row> = [string, (row: Row) => ReactNode][];

export function Figures({ items }: { items: [string, string][] }) {
  return (
    <dl className={classes.figures}>
      {items.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Listing<Row>({
  title,
  rows,
  columns,
  pageSize = 20,
}: {
  title: string;
  rows: Row[];
  columns: Columns<Row>;
  pageSize?: number;
}) {
  const t = usePlanTexts();
  return (
    <Section title={title}>
      <DataTable
        query={{ data: rows.map((row, at) => ({ row, at })), error: null }}
        rowKey={({ at }) => at}
        pageSize={pageSize}
        empty={<Empty title={t.nobody} />}
        columns={columns.map(([heading, cell]): Columns<{ row: Row; at: number }>[number] => [
          heading,
          ({ row }) => cell(row),
        ])}
      />
    </Section>
  );
}

/** A bar for a share from 0 to 1, with its figure. */
export function Bar({ share, children }: { share: number; children: ReactNode }) {
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      <span className={classes.bar} style={{ width: 90 * (share || 0) }} />
      {children}
    </span>
  );
}

/** Maps values onto pixels, the least to `from` and the greatest to `to`. */
export function makeScale(values: number[], from: number, to: number) {
  const least = Math.min(...values);
  const span = Math.max(...values) - least;
  return {
    place: (value: number) => from + (to - from) * (span ? (value - least) / span : 0.5),
    ticks: (span ? [0, 0.25, 0.5, 0.75, 1] : [0]).map((share) => least + share * span),
  };
}

export const nameIn = (places: RegionPlace[]) => {
  const names = new Map(places.map(({ id, name }) => [id, name]));
  return (id: string) => names.get(id) ?? id;
};
