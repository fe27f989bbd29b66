import { Box, TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Case, Point } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { navigate } from '../../core/ui/route';
import { useFields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { usePlaceChoice } from '../../geography/addresses/usePlaceChoice';
import { MapView } from '../../geography/map/MapView';
import { Pin } from '../../geography/map/Marker';
import { findPoint, formatPoint } from '../../geography/map/points';
import { chosenIncident } from './queries';
import { useIncidentTexts } from './texts';

interface Props {
  title: string;
  at?: Point | null;
  withBeds?: boolean;
  perform: (place: Point & { name: string }, beds: number) => Promise<unknown>;
  onClose: () => void;
}

/** A name and a place: for an incident, a triage point or a field hospital. */
export function PlaceDialog({ title, at, withBeds = false, perform, onClose }: Props) {
  const t = useIncidentTexts();
  const fields = useFields({ name: '', beds: '100' });
  const place = usePlaceChoice(at ? { text: formatPoint(at), point: at } : undefined);
  const { point } = place;
  const save = useAction(async () => {
    if (!point) throw new Error(t.pickPlace);
    await perform({ name: fields.values.name, lat: point.lat, lon: point.lon }, Number(fields.values.beds));
  }, onClose);
  return (
    <FormDialog title={title} action={save} onClose={onClose} wide>
      <TextInput label={t.name} required maxLength={200} data-autofocus {...fields.text('name')} />
      {withBeds && <TextInput label={t.beds} required type="number" min={0} {...fields.text('beds')} />}
      <AddressInput {...place.input} />
      <Box h={230} bd="1px solid var(--line)">
        <MapView onPick={place.click}>
          {point && <Pin lat={point.lat} lon={point.lon} clicked={place.clicked ?? false} />}
        </MapView>
      </Box>
    </FormDialog>
  );
}

export function OpenIncidentDialog({ from, onClose }: { from?: Case; onClose: () => void }) {
  const t = useIncidentTexts();
  async function open(place: Point & { name: string }) {
    chosenIncident.set((await get(api.POST('/incidents', { body: { ...place, case: from?.id } }))).id);
    navigate('incidents', 'scene');
  }
  return <PlaceDialog title={t.open} at={from && findPoint(from)} perform={open} onClose={onClose} />;
}
