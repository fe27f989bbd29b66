import { Box, Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { Point, Station } from '../../core/api/types';
import type { Fields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { MapView } from '../../geography/map/MapView';
import { Pin } from '../../geography/map/Marker';
import { SiteMarkers } from './FleetMarkers';
import { useStations } from './queries';
import { useFleetTexts } from './texts';

/** What a station and a hospital have in common, as typed. */
export type SiteValues = Record<keyof Station, string>;

const DEGREES = String.raw`\s*-?\d{1,3}([.,]\d+)?\s*`;

const readDegrees = (text: string) => Number.parseFloat(text.replace(',', '.'));

export const toSiteValues = (site?: Station): SiteValues => ({
  id: site?.id ?? '',
  name: site?.name ?? '',
  lat: String(site?.lat ?? ''),
  lon: String(site?.lon ?? ''),
});

export const toSite = ({ id, name, lat, lon }: SiteValues): Station => ({
  id: id.trim(),
  name,
  lat: readDegrees(lat),
  lon: readDegrees(lon),
});

export function NameFields({
  fields,
  isNew,
}: {
  fields: Pick<Fields<{ id: string; name: string }>, 'text'>;
  isNew: boolean;
}) {
  const t = useFleetTexts();
  return (
    <Group gap="sm" wrap="nowrap">
      <TextInput
        label={t.id}
        w={130}
        required
        readOnly={!isNew}
        variant={isNew ? 'default' : 'filled'}
        data-autofocus={isNew || undefined}
        {...fields.text('id')}
      />
      <TextInput label={t.name} flex={1} required data-autofocus {...fields.text('name')} />
    </Group>
  );
}

export function PlaceFields({ fields }: { fields: Pick<Fields<SiteValues>, 'values' | 'set' | 'text'> }) {
  const t = useFleetTexts();
  const stations = useStations().data;
  const [address, setAddress] = useState('');
  const [clicked, setClicked] = useState<Point>();
  const { lat, lon } = toSite(fields.values);
  const place = (point: Point) => fields.set({ lat: point.lat.toFixed(6), lon: point.lon.toFixed(6) });
  return (
    <>
      <Group gap="sm" wrap="nowrap">
        <Box flex={1}>
          <AddressInput
            value={address}
            onChange={setAddress}
            onChoose={(chosen) => {
              setAddress(chosen.label);
              place(chosen);
            }}
          />
        </Box>
        <TextInput label={t.lat} w={110} required pattern={DEGREES} {...fields.text('lat')} />
        <TextInput label={t.lon} w={110} required pattern={DEGREES} {...fields.text('lon')} />
      </Group>
      <div>
        <Box h={220} bd="1px solid var(--line)">
          <MapView
            landmarks={stations}
            onPick={(point) => {
              setClicked(point);
              place(point);
            }}
          >
            <SiteMarkers />
            {Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (
              <Pin lat={lat} lon={lon} clicked={clicked?.lat === lat && clicked.lon === lon} />
            )}
          </MapView>
        </Box>
        <Text fz={12} c="dimmed" mt={4}>
          {t.placeHint}
        </Text>
      </div>
    </>
  );
}
