import { Button, Stack, TextInput } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useCan } from '../../core/access/session';
import { matches } from '../../core/i18n/turkish';
import { ImportButton } from '../../core/imports/ImportDialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Split } from '../../core/ui/Split';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { Lines } from '../../geography/map/Lines';
import { MapView } from '../../geography/map/MapView';
import { Frame } from '../../geography/map/Marker';
import { PanelDetails } from './PanelDetails';
import { PanelEditor } from './PanelEditor';
import { PanelMarker } from './PanelMarkers';
import classes from './panels.module.css';
import { type RoadPanel, stateOf, useBroker, useCorridors, usePanels } from './queries';
import { usePanelTexts } from './texts';

export function PanelsTab() {
  const t = usePanelTexts();
  const common = useCommonTexts();
  const mayEdit = useCan('editFleet');
  const { data: panels = [], error, isSuccess } = usePanels();
  const corridors = useCorridors().data;
  const trouble = useBroker().data?.trouble;
  const [selectedId, select] = useState<string>();
  const [editing, setEditing] = useState<{ panel?: RoadPanel }>();
  const [filter, setFilter] = useState('');
  const groups = useMemo(
    () => [{ lines: corridors?.flatMap(({ geometry }) => (geometry ? [geometry.coordinates] : [])) ?? [] }],
    [corridors],
  );
  const describe = (panel: RoadPanel) =>
    [panel.id, ...panel.routes, t.states[stateOf(panel)], panel.display?.alarmSince && t.alarmed].join(' ');
  const listed = panels.filter((panel) => panel.id === selectedId || matches(filter, describe(panel)));
  const selected = panels.find(({ id }) => id === selectedId);
  const counts = Object.entries(t.states).map(
    ([state, name]) => `${name} ${panels.filter((panel) => stateOf(panel) === state).length}`,
  );

  return (
    <Split>
      <Panel
        title={t.panels}
        tools={
          mayEdit && (
            <>
              <ImportButton kind="panels" title={t.panels} />
              <Button onClick={() => setEditing({})}>{t.add}</Button>
            </>
          )
        }
      >
        <Stack gap="xs" p="sm">
          <ProblemNotice error={error} />
          {trouble && (
            <Notice warning>
              <strong>{t.brokerDown}</strong> {trouble}
            </Notice>
          )}
          <TextInput
            type="search"
            aria-label={common.filter}
            placeholder={common.filter}
            value={filter}
            onChange={(event) => setFilter(event.currentTarget.value)}
          />
          <span className="muted">{counts.join(' · ')}</span>
        </Stack>
        {isSuccess && panels.length === 0 && <Empty title={t.noPanels}>{t.noPanelsNote}</Empty>}
        <ul>
          {listed.map((panel) => (
            <li key={panel.id} className={classes.item} aria-current={panel === selected}>
              <button
                className="row"
                aria-expanded={panel === selected}
                onClick={() => select(panel === selected ? undefined : panel.id)}
              >
                <Summary panel={panel} />
              </button>
              {panel === selected && <PanelDetails panel={panel} onEdit={() => setEditing({ panel })} />}
            </li>
          ))}
        </ul>
      </Panel>
      <MapView landmarks={panels}>
        <Lines overlay="alternatives" groups={groups} />
        <Frame subject={selectedId ?? ''} points={selected ? [selected] : panels} />
        {listed.map((panel) => (
          <PanelMarker key={panel.id} panel={panel} selected={panel === selected} onSelect={() => select(panel.id)} />
        ))}
      </MapView>
      {editing && <PanelEditor {...editing} onClose={() => setEditing(undefined)} />}
    </Split>
  );
}

function Summary({ panel }: { panel: RoadPanel }) {
  const t = usePanelTexts();
  const state = stateOf(panel);
  const { face = 'dark', alarmSince } = panel.display ?? {};
  return (
    <span className="line">
      <strong>{panel.id}</strong>
      <span className="muted truncate">{panel.routes.join(' ')}</span>
      <span className="line end">
        {alarmSince ? <span className="late">{t.alarmed}</span> : face !== 'dark' && t.faces[face]}
        <Tag strong={state === 'lit' || state === 'unconfirmed'}>{t.states[state]}</Tag>
      </span>
    </span>
  );
}
