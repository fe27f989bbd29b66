import { Box, Button, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Point, Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ImportButton } from '../../core/imports/ImportDialog';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { Lines } from '../../geography/map/Lines';
import { MapView } from '../../geography/map/MapView';
import { Pin } from '../../geography/map/Marker';
import { useCorridors, usePanels } from './queries';
import { usePanelTexts } from './texts';

type Corridor = Schemas['Corridor'];

export function CorridorsTab() {
  const t = usePanelTexts();
  const common = useCommonTexts();
  const mayEdit = useCan('editFleet');
  const panels = usePanels().data ?? [];
  const [editing, setEditing] = useState<{ corridor?: Corridor }>();
  const [removing, setRemoving] = useState<string>();
  return (
    <Page
      title={t.corridors}
      actions={
        mayEdit && (
          <>
            <ImportButton kind="corridors" title={t.corridors} />
            <Button onClick={() => setEditing({})}>{t.add}</Button>
          </>
        )
      }
    >
      <DataTable
        query={useCorridors()}
        rowKey={({ name }) => name}
        empty={<Empty title={t.noCorridors}>{t.corridorsNote}</Empty>}
        columns={[
          [t.name, ({ name }) => <strong>{name}</strong>],
          [t.line, ({ geometry }) => (geometry ? t.points(geometry.coordinates.length) : t.noLine)],
          [t.panels, ({ name }) => panels.filter(({ routes }) => routes.includes(name)).length],
          [
            '',
            (corridor) =>
              mayEdit && (
                <>
                  <RowButton label={common.edit} row={corridor.name} onClick={() => setEditing({ corridor })} />
                  <RowButton label={t.remove} row={corridor.name} onClick={() => setRemoving(corridor.name)} />
                </>
              ),
          ],
        ]}
      />
      {editing && <CorridorEditor {...editing} onClose={() => setEditing(undefined)} />}
      {removing && (
        <ConfirmDialog
          title={t.reallyRemove(removing)}
          submitLabel={t.remove}
          perform={() => get(api.DELETE('/corridors/{name}', { params: { path: { name: removing } } }))}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Page>
  );
}

const inUrl = ({ lat, lon }: Point) => `${lat},${lon}`;

function CorridorEditor({ corridor, onClose }: { corridor?: Corridor; onClose: () => void }) {
  const t = usePanelTexts();
  const fields = useFields({ name: corridor?.name ?? '', address: '' });
  const [legs, setLegs] = useState<{ end: Point; line: number[][] }[]>([]);
  const last = legs.at(-1)?.end;
  const extend = useMutation({
    async mutationFn(end: Point) {
      const route =
        last && (await get(api.GET('/map/route', { params: { query: { from: inUrl(last), to: inUrl(end) } } })));
      setLegs([...legs, { end, line: route?.geometry.coordinates ?? [] }]);
    },
  });
  const line = useMemo(
    () => (legs.length > 1 ? legs.flatMap((leg) => leg.line) : corridor?.geometry?.coordinates),
    [legs, corridor],
  );
  const groups = useMemo(() => line && [{ lines: [line] }], [line]);
  const body = { geometry: line && { type: 'LineString', coordinates: line } };
  const save = useAction(
    () => get(api.PUT('/corridors/{name}', { params: { path: { name: fields.values.name.trim() } }, body })),
    onClose,
  );
  return (
    <FormDialog title={corridor?.name ?? t.corridors} action={save} onClose={onClose} wide>
      <TextInput label={t.name} required readOnly={Boolean(corridor)} data-autofocus {...fields.text('name')} />
      <AddressInput {...fields.value('address')} onChoose={extend.mutate} />
      <Box h={280} bd="1px solid var(--line)">
        <MapView onPick={extend.mutate}>
          <Lines overlay="routes" groups={groups} />
          {last && <Pin lat={last.lat} lon={last.lon} clicked />}
        </MapView>
      </Box>
      <div className="line">
        <span className="muted">{t.clickCorridor}</span>
        <Button className="end" variant="default" size="compact-xs" onClick={() => setLegs(legs.slice(0, -1))}>
          {t.undoPoint}
        </Button>
      </div>
      <ProblemNotice error={extend.error} />
    </FormDialog>
  );
}
