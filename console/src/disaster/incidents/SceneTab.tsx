import { Anchor, Button, Stack } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RowButton } from '../../core/ui/DataTable';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { Section } from '../../core/ui/Section';
import { Split } from '../../core/ui/Split';
import { Tag } from '../../core/ui/Tag';
import { MapView } from '../../geography/map/MapView';
import { Frame, Marker, Pin } from '../../geography/map/Marker';
import { IncidentFrame } from './IncidentFrame';
import classes from './incidents.module.css';
import { PlaceDialog } from './PlaceDialog';
import { type Incident, incidentPath, useBoard } from './queries';
import { useIncidentTexts } from './texts';

export const SceneTab = () => <IncidentFrame View={Scene} />;

function Scene({ incident }: { incident: Incident }) {
  const t = useIncidentTexts();
  const commands = useCan('commandIncidents') && !incident.closedAt;
  const board = useBoard(incident.id).data;
  const [adding, setAdding] = useState<'point' | 'field'>();
  const handOver = useAction((unit: string) =>
    get(api.PUT('/incidents/{id}/commander', { ...incidentPath(incident.id), body: { unit } })),
  );
  const hospitals = board?.hospitals.filter(({ condition }) => condition !== 'closed') ?? [];
  const tool = (label: string, what: 'point' | 'field') =>
    commands && (
      <Button variant="default" size="compact-xs" onClick={() => setAdding(what)}>
        {label}
      </Button>
    );
  function describe(point: number) {
    const count = board?.places.find(({ place, placeId }) => place === 'scene' && placeId === String(point));
    return `T1: ${count?.t1 ?? 0} · T2: ${count?.t2 ?? 0} · T3: ${count?.t3 ?? 0}`;
  }
  return (
    <Split>
      <Panel title={incident.name}>
        <Stack gap="sm" p="sm">
          <Section title={t.unitsOnScene} tools={<Anchor href={href('dispatch', incident.case)}>{t.sendUnits}</Anchor>}>
            {incident.unitsOnScene.length === 0 && <span className="muted">{t.nobodyOnScene}</span>}
            {incident.unitsOnScene.map((unit, rank) => (
              <div key={unit} className="line">
                <strong>{unit}</strong>
                {rank === 0 ? (
                  <Tag strong>{t.commander}</Tag>
                ) : (
                  commands && <RowButton label={t.handOver} row={unit} onClick={() => handOver.run(unit)} />
                )}
              </div>
            ))}
            <ProblemNotice error={handOver.error} />
          </Section>
          <Section title={t.points} tools={tool(t.addPoint, 'point')}>
            {incident.points.map(({ id, name }) => (
              <div key={id} className="line">
                <span className="truncate">{name}</span>
                <span className="end muted">{describe(id)}</span>
              </div>
            ))}
          </Section>
          <Section title={t.fieldHospitals} tools={tool(t.openField, 'field')}>
            {hospitals
              .filter(({ field }) => field)
              .map(({ id, name, freeBeds }) => (
                <div key={id} className="line">
                  <span className="truncate">{name}</span>
                  <span className="end muted">
                    {t.free}: {freeBeds ?? '?'}
                  </span>
                </div>
              ))}
          </Section>
        </Stack>
      </Panel>
      <MapView landmarks={[incident, ...hospitals]}>
        <Frame subject={String(incident.points.length)} points={[incident, ...incident.points]} />
        {hospitals.map(({ id, lat, lon, name, field, freeBeds }) => (
          <Marker key={id} lat={lat} lon={lon} layer={1}>
            <div className={classes.pin} title={name}>
              {field ? t.field : 'H'} · {freeBeds ?? '?'}
            </div>
          </Marker>
        ))}
        <Pin lat={incident.lat} lon={incident.lon} clicked />
        {incident.points.map(({ id, lat, lon, name }) => (
          <Marker key={id} lat={lat} lon={lon} layer={10}>
            <div className={classes.pin} title={name}>
              {describe(id)}
            </div>
          </Marker>
        ))}
      </MapView>
      {adding === 'point' && (
        <PlaceDialog
          title={t.addPoint}
          at={incident}
          perform={(body) => get(api.POST('/incidents/{id}/points', { ...incidentPath(incident.id), body }))}
          onClose={() => setAdding(undefined)}
        />
      )}
      {adding === 'field' && (
        <PlaceDialog
          title={t.openField}
          withBeds
          perform={(place, beds) => get(api.POST('/hospitals/field', { body: { ...place, beds } }))}
          onClose={() => setAdding(undefined)}
        />
      )}
    </Split>
  );
}
