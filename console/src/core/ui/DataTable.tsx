import { Pagination, Button, Group, Table, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { matches } from '../i18n/turkish';
import { Empty } from './Empty';
import { ProblemNotice } from './ProblemNotice';
import { useCommonTexts } from './texts';
import classes from './ui.module.css';

interface Props<Row> {
  query: { data: Row[] | undefined; error: Error | null };
  columns: [heading: string, cell: (row: Row) => ReactNode][];
  rowKey: (row: Row) => string | number;
  /** The text that the filter looks in. Without it there is no filter. */
  searchText?: (row: Row) => string;
  toolbar?: ReactNode;
  /** Shows only so many rows at a time, for lists that run to thousands. */
  pageSize?: number;
  empty: ReactNode;
}

export function DataTable<Row>({
  query,
  columns,
  rowKey,
  searchText,
  toolbar,
  pageSize = Infinity,
  empty,
}: Props<Row>) {
  const t = useCommonTexts();
  const [filter, setFilter] = useState('');
  const rows = query.data?.filter((row) => !searchText || matches(filter, searchText(row)));
  const [wantedPage, setPage] = useState(1);
  const pages = Math.max(1, Math.ceil((rows?.length ?? 0) / pageSize));
  const page = Math.min(wantedPage, pages);
  const shown = pages > 1 ? rows?.slice((page - 1) * pageSize, page * pageSize) : rows;
  return (
    <>
      {searchText && (
        <Group gap="xs">
          <TextInput
            type="search"
            w={280}
            mr="auto"
            aria-label={t.filter}
            placeholder={t.filter}
            leftSection={<IconSearch size={15} />}
            value={filter}
            onChange={(event) => setFilter(event.currentTarget.value)}
          />
          {toolbar}
        </Group>
      )}
      <ProblemNotice error={query.error} />
      <div className={classes.sheet}>
        <Table highlightOnHover verticalSpacing={5} horizontalSpacing="sm">
          <Table.Thead>
            <Table.Tr>
              {columns.map(([heading]) => (
                <Table.Th key={heading}>{heading}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown?.map((row) => (
              <Table.Tr key={rowKey(row)}>
                {columns.map(([heading, cell]) => (
                  <Table.Td key={heading}>{cell(row)}</Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        {!rows && !query.error && <Empty title={t.loading} />}
        {rows?.length === 0 && (query.data?.length ? <Empty title={t.noMatch} /> : empty)}
      </div>
      {pages > 1 && <Pagination size="sm" withControls={false} total={pages} value={page} onChange={setPage} />}
    </>
  );
}

/** A button in a row, named after the row for those who cannot see which one it is in. */
export function RowButton({ label, row, onClick }: { label: string; row: string; onClick: () => void }) {
  return (
    <Button variant="default" size="compact-xs" ml={6} aria-label={`${label}: ${row}`} onClick={onClick}>
      {label}
    </Button>
  );
}
