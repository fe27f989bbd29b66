import { Button, Group, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Form } from '../../core/ui/Form';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { navigate } from '../../core/ui/route';
import { useFields } from '../../core/ui/useFields';
import type { Columns } from './parts';
import classes from './plans.module.css';
import { byId } from './queries';
import { usePlanTexts } from './texts';

/** Rows are numbered as in a spreadsheet, and as the centre's errors name them: the headings are row 1. */
const FIRST_ROW = 2;

export function RegionEditor({ id }: { id: number }) {
  const { data, error } = useQuery({
    queryKey: ['region', id],
    queryFn: () => get(api.GET('/regions/{id}', byId(id))),
    gcTime: 0,
  });
  return data ? <Editor id={id} saved={data} /> : <ProblemNotice error={error} />;
}

function Editor({ id, saved }: { id: number; saved: Schemas['RegionTables'] }) {
  const t = usePlanTexts();
  const fields = useFields(saved);
  const [shown, show] = useState('areas');
  const leave = () => navigate('plans', 'regions');
  const save = useAction(() => get(api.PUT('/regions/{id}', { ...byId(id), body: fields.values })), leave);
  const { tables } = fields.values;
  const { columns = [], rows = [] } = tables.find(({ name }) => name === shown) ?? {};
  const setRows = (next: string[][]) =>
    fields.set({ tables: tables.map((table) => (table.name === shown ? { ...table, rows: next } : table)) });
  type Numbered = (typeof numbered)[number];
  const numbered = rows.map((cells, at) => ({ cells, at }));
  return (
    <Page title={saved.name}>
      <Form action={save} onCancel={leave} deliberate stickyButtons>
        <Group align="end">
          <TextInput label={t.name} required w={340} {...fields.text('name')} />
          <Choice<string> label={t.table} options={t.tables} value={shown} onChange={show} />
          <Button variant="default" onClick={() => setRows([columns.map(() => ''), ...rows])}>
            {t.addRow}
          </Button>
        </Group>
        <DataTable
          key={shown}
          query={{ data: numbered, error: null }}
          rowKey={({ at }) => at}
          pageSize={25}
          empty={null}
          columns={[
            [t.row, ({ at }) => <span className="muted">{at + FIRST_ROW}</span>],
            ...columns.map((column, place): Columns<Numbered>[number] => [
              column,
              ({ cells, at }) => (
                <input
                  className={classes.cell}
                  data-column={column}
                  aria-label={`${column} ${at + FIRST_ROW}`}
                  value={cells[place]}
                  onChange={(event) => setRows(rows.with(at, cells.with(place, event.currentTarget.value)))}
                />
              ),
            ]),
            [
              '',
              ({ at }) => (
                <RowButton
                  label={t.remove}
                  row={String(at + FIRST_ROW)}
                  onClick={() => setRows(rows.toSpliced(at, 1))}
                />
              ),
            ],
          ]}
        />
      </Form>
    </Page>
  );
}
