import { Box, Group, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Point } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { useFields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { usePlaceChoice } from '../../geography/addresses/usePlaceChoice';
import { MapView } from '../../geography/map/MapView';
import { Marker, Pin } from '../../geography/map/Marker';
import { formatPoint } from '../../geography/map/points';
import { Heading } from './PanelMarkers';
import classes from './panels.module.css';
import type { RoadPanel } from './queries';
import { usePanelTexts } from './texts';

function findBearing(from: Point, to: Point) {
  const east = (to.lon - from.lon) * Math.cos((from.lat * Math.PI) / 180);
  return Math.round((Math.atan2(east, to.lat - from.lat) * 180) / Math.PI + 360) % 360;
}

/** Clicks on the map set the place and the direction by turns. */
export function PanelEditor({ panel, onClose }: { panel?: RoadPanel; onClose: () => void }) {
  const t = usePanelTexts();
  const fields = useFields({
    id: panel?.id ?? '',
    bearing: String(panel?.bearing ?? ''),
    routes: panel?.routes.join(' ') ?? '',
    radiusKm: String(panel?.radiusKm ?? 1.5),
    displaySeconds: String(panel?.displaySeconds ?? 130),
  });
  const place = usePlaceChoice(panel && { text: formatPoint(panel), point: panel });
  const [aiming, setAiming] = useState(false);
  const { point } = place;
  const { id, routes, radiusKm, displaySeconds } = fields.values;
  const bearing = fields.values.bearing === '' ? null : Number(fields.values.bearing);
  const save = useAction(async () => {
    if (!point) return;
    const body = {
      id,
      lat: point.lat,
      lon: point.lon,
      bearing,
      routes: routes.match(/[^\s,]+/g) ?? [],
      radiusKm: Number(radiusKm),
      displaySeconds: Number(displaySeconds),
    };
    await get(panel ? api.PUT('/panels/{id}', { params: { path: { id } }, body }) : api.POST('/panels', { body }));
    onClose();
  });
  function pick(clicked: Point) {
    if (aiming && point) fields.set({ bearing: String(findBearing(point, clicked)) });
    else place.click(clicked);
    setAiming(!(aiming && point));
  }
  return (
    <FormDialog title={panel?.id ?? t.panel} action={save} onClose={onClose} wide>
      <Group gap="sm" wrap="nowrap">
        <TextInput label={t.id} w={130} required readOnly={Boolean(panel)} data-autofocus {...fields.text('id')} />
        <Box flex={1}>
          <AddressInput {...place.input} />
        </Box>
      </Group>
      <Box h={230} bd="1px solid var(--line)">
        <MapView onPick={pick}>
          {point && <Pin lat={point.lat} lon={point.lon} clicked={place.clicked ?? false} />}
          {point && (
            <Marker lat={point.lat} lon={point.lon} layer={10}>
              <div className={classes.pin}>
                <Heading bearing={bearing} />
              </div>
            </Marker>
          )}
        </MapView>
      </Box>
      <Notice>{aiming ? t.clickDirection : t.clickPlace}</Notice>
      <TextInput
        label={t.bearing}
        description={t.bearingNote}
        type="number"
        min={0}
        max={360}
        step="any"
        {...fields.text('bearing')}
      />
      <Group gap="sm" wrap="nowrap">
        <TextInput label={t.routes} flex={1} {...fields.text('routes')} />
        <TextInput label={t.radiusKm} w={150} type="number" step="any" required {...fields.text('radiusKm')} />
        <TextInput label={t.displaySeconds} w={130} type="number" required {...fields.text('displaySeconds')} />
      </Group>
    </FormDialog>
  );
}
