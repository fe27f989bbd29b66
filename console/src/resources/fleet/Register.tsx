import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ComponentProps, type ComponentType, type ReactNode, useState } from 'react';
import { useCan } from '../../core/access/session';
import { ImportButton } from '../../core/imports/ImportDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { useCommonTexts } from '../../core/ui/texts';

import { useFleetTexts } from './texts';

/** An editor that is given no record adds a new one. */
export interface EditorProps<Row> {
  record?: Row;
  onClose: () => void;
}

type Props<Row> = Pick<ComponentProps<typeof DataTable<Row>>, 'query' | 'columns'> & {
  kind: 'stations' | 'hospitals' | 'units';
  addLabel: string;
  emptyTitle: string;
  emptyHint?: ReactNode;
  Editor: ComponentType<EditorProps<Row>>;
};

/** A list of stations, hospitals or units, with adding, editing and import for those who may. */
export function Register<Row extends { id: string; name: string }>(props: Props<Row>) {
  const { kind, query, columns, addLabel, emptyTitle, emptyHint, Editor } = props;
  const t = useFleetTexts();
  const common = useCommonTexts();
  const canEdit = useCan('editFleet');
  const [editing, setEditing] = useState<{ record?: Row }>();

  return (
    <>
      <DataTable
        query={query}
        rowKey={(row) => row.id}
        searchText={(row) => `${row.id} ${row.name}`}
        empty={<Empty title={emptyTitle}>{canEdit && (emptyHint ?? t.addOrImport)}</Empty>}
        columns={[
          [t.id, (row) => row.id],
          [t.name, (row) => <strong>{row.name}</strong>],
          ...columns,
          [
            '',
            (row) =>
              canEdit && <RowButton label={common.edit} row={row.name} onClick={() => setEditing({ record: row })} />,
          ],
        ]}
        toolbar={
          canEdit && (
            <>
              <ImportButton kind={kind} title={t[kind]} />
              <Button leftSection={<IconPlus size={15} />} onClick={() => setEditing({})}>
                {addLabel}
              </Button>
            </>
          )
        }
      />
      {editing && <Editor record={editing.record} onClose={() => setEditing(undefined)} />}
    </>
  );
}
