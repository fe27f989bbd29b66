import { Radio, Stack, VisuallyHidden } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { Criterion } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance, formatExactDuration } from '../../core/time/format';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Split } from '../../core/ui/Split';
import { AddressInput } from '../addresses/AddressInput';
import { usePlaceChoice } from '../addresses/usePlaceChoice';
import { Lines } from '../map/Lines';
import { MapView } from '../map/MapView';
import { Frame, Pin } from '../map/Marker';
import { toPoint } from '../map/points';
import { Directions } from './Directions';
import { MarksOnMap } from './MarksOnMap';
import { routeBetween } from './queries';
import { RouteNotices } from './RouteNotices';
import { useRoadTexts } from './texts';

const CRITERIA: Criterion[] = ['time', 'distance', 'junctions', 'traffic'];

/** The way between any two places, by each of the four criteria side by side. */
export function RouteFinder() {
  const t = useRoadTexts();
  const language = useLanguage();
  const from = usePlaceChoice();
  const to = usePlaceChoice();
  const [by, setBy] = useState<Criterion>('time');
  const [start, end] = [from.point, to.point];
  const { routes, error } = useQueries({
    queries: start && end ? CRITERIA.map((criterion) => routeBetween(start, end, criterion)) : [],
    combine: (results) => ({ routes: results.flatMap(({ data }) => data ?? []), error: results[0]?.error ?? null }),
  });
  const route = routes.find((each) => each.by === by);
  const all = useMemo(() => routes.map(({ geometry }) => ({ lines: [geometry.coordinates] })), [routes]);
  const chosen = useMemo(() => route && [{ lines: [route.geometry.coordinates] }], [route]);

  return (
    <Split>
      <Panel title={t.route}>
        <Stack gap="sm" p="sm">
          <AddressInput label={t.from} {...from.input} />
          <AddressInput label={t.to} {...to.input} />
          {!(start && end) && <span className="muted">{t.routeHint}</span>}
          <ProblemNotice error={error} />
          <Radio.Group
            label={<VisuallyHidden>{t.route}</VisuallyHidden>}
            labelProps={{ display: 'block', m: 0 }}
            value={by}
            onChange={setBy}
          >
            <Stack gap={8}>
              {routes.map((each) => (
                <Radio
                  key={each.by}
                  value={each.by}
                  label={t.criteria[each.by]}
                  description={[
                    formatExactDuration(each.durationSeconds, language),
                    formatDistance(each.distanceMeters, language),
                    t.junctions(each.junctions),
                  ].join(' · ')}
                />
              ))}
            </Stack>
          </Radio.Group>
          {route && <RouteNotices route={route} />}
          {route && <Directions route={route} />}
        </Stack>
      </Panel>
      <MapView onPick={(start ? to : from).click}>
        <MarksOnMap />
        <Lines overlay="alternatives" groups={all} />
        <Lines overlay="routes" groups={chosen} />
        {start && <Pin {...start} clicked />}
        {end && <Pin {...end} clicked />}
        {route && <Frame subject={JSON.stringify([start, end])} points={route.geometry.coordinates.map(toPoint)} />}
      </MapView>
    </Split>
  );
}
