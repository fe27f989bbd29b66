import { Box, Button, TextInput } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { Choice } from '../../core/ui/Choice';
import { Empty } from '../../core/ui/Empty';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Split } from '../../core/ui/Split';
import { orNull, useFields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { usePlaceChoice } from '../../geography/addresses/usePlaceChoice';
import { MapView } from '../../geography/map/MapView';
import { Marker, Pin } from '../../geography/map/Marker';
import { findPoint, formatPoint } from '../../geography/map/points';
import { useStations } from '../../resources/fleet/queries';
import { HazardMark } from './HazardList';
import classes from './hazards.module.css';
import { LiftButton } from './LiftButton';
import { type Hazard, type HazardKind, useAddressHazards } from './queries';
import { useHazardTexts } from './texts';

export function AddressHazardsTab() {
  const t = useHazardTexts();
  const canEdit = useCan('editCases');
  const { data, error } = useAddressHazards();
  const [adding, setAdding] = useState(false);
  const place = usePlaceChoice();

  function close() {
    setAdding(false);
    place.input.onChange('');
  }

  return (
    <Split>
      <Panel title={t.addresses} tools={canEdit && !adding && <Button onClick={() => setAdding(true)}>{t.add}</Button>}>
        {adding && <HazardForm place={place} onClose={close} />}
        <ProblemNotice error={error} />
        {data?.length === 0 && <Empty title={t.none}>{t.reach}</Empty>}
        <ul>
          {data?.map((hazard) => (
            <HazardRow key={hazard.id} hazard={hazard} />
          ))}
        </ul>
      </Panel>
      <MapView landmarks={useStations().data} onPick={adding ? place.click : undefined}>
        {data?.map((hazard) => {
          const point = findPoint(hazard);
          return (
            point && (
              <Marker key={hazard.id} {...point} layer={4}>
                <IconAlertTriangleFilled size={20} role="img" aria-label={t.kinds[hazard.kind]} />
              </Marker>
            )
          );
        })}
        {place.point && <Pin {...place.point} clicked={place.clicked ?? false} />}
      </MapView>
    </Split>
  );
}

function HazardRow({ hazard }: { hazard: Hazard }) {
  const point = findPoint(hazard);
  return (
    <li className={`line ${classes.row}`}>
      <div className="typed">
        <strong>{hazard.address ?? (point && formatPoint(point))}</strong>
        <div>
          <HazardMark kind={hazard.kind} /> {hazard.note}
        </div>
        <small className="muted">
          {hazard.addedBy} · <Time value={hazard.addedAt} withDate />
        </small>
      </div>
      <span className="end">
        <LiftButton hazard={hazard} />
      </span>
    </li>
  );
}

function HazardForm({ place, onClose }: { place: ReturnType<typeof usePlaceChoice>; onClose: () => void }) {
  const t = useHazardTexts();
  const fields = useFields({ kind: 'violence' as HazardKind, note: '' });
  const add = useAction(async () => {
    if (!place.point) return;
    const body = { kind: fields.values.kind, note: orNull(fields.values.note), address: place.text, ...place.point };
    await get(api.POST('/hazards', { body }));
    onClose();
  });
  return (
    <Box className={classes.row}>
      <Form action={add} onCancel={onClose}>
        <AddressInput {...place.input} />
        <Notice>{place.point ? t.reach : t.needsPlace}</Notice>
        <Choice label={t.hazard} options={t.kinds} {...fields.value('kind')} />
        <TextInput label={t.note} {...fields.text('note')} />
      </Form>
    </Box>
  );
}
