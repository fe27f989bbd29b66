import { Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useCan, useMe } from '../../core/access/session';
import { api, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { nowMs } from '../../core/time/clock';
import { Choice } from '../../core/ui/Choice';
import { useDraftFields } from '../../core/ui/drafts';
import { useHospitals } from '../../resources/fleet/queries';
import { useOutbox } from '../../vehicles/crew/context';
import { type Entered, EnteredList, OfflineScreen } from './OfflineScreen';
import { useIncidents } from './queries';
import { TagInput } from './TagInput';
import { useIncidentTexts } from './texts';

type Where = Partial<Pick<Schemas['ScanForm'], 'point' | 'unit' | 'hospital' | 'morgue'>>;

/** The account's own ambulance or hospital is offered first. */
function usePlaces(): { name: string; where: Where }[] {
  const t = useIncidentTexts();
  const me = useMe();
  const units =
    useQuery({
      queryKey: ['unitIds'],
      queryFn: () => list((query) => api.GET('/units', { params: { query } })),
      enabled: useCan('viewFleet'),
    }).data ?? [];
  const hospitals = useHospitals().data?.filter(({ id }) => (me.hospital ?? id) === id) ?? [];
  const points = useIncidents().data?.flatMap((incident) => (incident.closedAt ? [] : incident.points)) ?? [];
  const inUnit = (unit: string) => ({ name: `${t.places.unit}: ${unit}`, where: { unit } });
  return [
    ...(me.unit ? [inUnit(me.unit)] : []),
    ...hospitals.map(({ id, name }) => ({ name, where: { hospital: id } })),
    ...points.map(({ id, name }) => ({ name: `${t.point}: ${name}`, where: { point: id } })),
    ...units.map(({ id }) => inUnit(id)),
    { name: t.places.morgue, where: { morgue: hospitals.find(({ id }) => id === me.hospital)?.name ?? me.name } },
  ];
}

export function ScanTab() {
  const t = useIncidentTexts();
  const outbox = useOutbox();
  const places = usePlaces();
  const kept = useDraftFields('scanPlace', { key: '' });
  const keyOf = ({ where }: { where: Where }) => JSON.stringify(where);
  const place = places.find((each) => keyOf(each) === kept.values.key) ?? places[0];
  const ready = useHospitals().data !== undefined;
  const [tag, setTag] = useState('');
  const [entries, setEntries] = useState<Entered[]>([]);
  const input = useRef<HTMLInputElement>(null);

  function scan(read: string) {
    const time = new Date(nowMs()).toISOString();
    outbox.add({ kind: 'scan', time, form: { tag: read, ...place?.where } });
    setEntries([{ tag: read, time, note: place?.name }, ...entries]);
    setTag('');
    input.current?.focus();
  }

  return (
    <OfflineScreen>
      {ready && place && (
        <Stack
          component="form"
          gap="xs"

          onSubmit={(event) => {
            event.preventDefault();
            scan(tag);
          }}
        >
          <Choice
            label={t.readAt}
            options={Object.fromEntries(places.map((each) => [keyOf(each), each.name]))}
            value={keyOf(place)}
            onChange={(key) => kept.set({ key })}
          />
          <TagInput ref={input} value={tag} onChange={setTag} onCamera={scan} />
          <Button type="submit" size="lg">
            {t.scan}
          </Button>
          <span className="muted">{t.scanNote}</span>
        </Stack>
      )}
      <EnteredList entries={entries} />
    </OfflineScreen>
  );
}
