import { Checkbox } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useMemo } from 'react';
import type { Mission } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance } from '../../core/time/format';
import { useStore } from '../../core/ui/store';
import { useCase } from '../../dispatch/cases/queries';
import { hasRoute, routeQuery } from '../../dispatch/missions/queries';
import { Lines } from '../../geography/map/Lines';
import { MapView } from '../../geography/map/MapView';
import { Frame, Marker } from '../../geography/map/Marker';
import { formatPoint, toPoint } from '../../geography/map/points';
import { useMapSummary } from '../../geography/map/queries';
import classes from './crew.module.css';
import { ownPosition } from './device';
import { useCrewTexts } from './texts';
import { findNextTurn } from './turns';
import { speak, useHasVoice } from './voice';

/** A turn is spoken when it becomes the next, and again on coming within each of these. */
const REMINDERS_METERS = [400, 100];

/** The map with the road ahead, and the next turn, shown and spoken. */
export function Guidance({ mission }: { mission: Mission }) {
  const t = useCrewTexts();
  const language = useLanguage();
  const address = useCase(mission.case).data?.address;
  const guided = Boolean(useMapSummary()) && hasRoute(mission);
  const route = useQuery({ ...routeQuery(mission), enabled: guided }).data;
  const [spoken, setSpoken] = useLocalStorage({
    key: 'hizir-spoken',
    defaultValue: true,
    getInitialValueInEffect: false,
  });
  const hasVoice = useHasVoice(language);
  const coordinates = route?.geometry.coordinates;
  const groups = useMemo(() => coordinates && [{ lines: [coordinates] }], [coordinates]);
  const device = useStore(ownPosition);
  const here = device ? { lat: device.latitude, lon: device.longitude } : toPoint(coordinates?.[0]);
  const turn = guided && route ? findNextTurn(route, here) : undefined;
  const words = turn && [t.maneuvers[turn.maneuver], turn.street].filter(Boolean).join(': ');
  const meters = turn ? Math.round(turn.meters / 10) * 10 : 0;

  // A roundabout's own instruction names the exit.
  const phrase = turn?.maneuver === 'roundabout' ? turn[language] : `${t.inMeters(meters)} ${words ?? ''}`;
  const cue =
    spoken &&
    hasVoice &&
    turn &&
    `${formatPoint(turn.point)} ${REMINDERS_METERS.filter((limit) => meters <= limit).length}`;
  const say = useEffectEvent(() => speak(phrase, language));
  useEffect(() => {
    if (cue) say();
  }, [cue]);

  if (!guided || !coordinates) return null;
  const ahead = turn ? [here, turn.point] : coordinates.map(toPoint);
  return (
    <>
      {mission.status !== 'transporting' && <strong className={classes.goal}>{address}</strong>}
      {turn && (
        <strong role="status" className={classes.turn}>
          {formatDistance(meters, language)} · {turn.maneuver === 'roundabout' ? phrase : words}
        </strong>
      )}
      <div className={classes.map}>
        <MapView>
          <Lines overlay="routes" groups={groups} />
          <Frame subject={turn ? formatPoint(turn.point) : mission.status} points={ahead} />
          <Marker {...here} layer={2} glides>
            <div className={classes.here} />
          </Marker>
        </MapView>
      </div>
      {hasVoice ? (
        <Checkbox label={t.spokenTurns} checked={spoken} onChange={(event) => setSpoken(event.currentTarget.checked)} />
      ) : (
        <span className="muted">{t.noVoice}</span>
      )}
    </>
  );
}
