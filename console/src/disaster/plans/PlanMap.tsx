import { Box } from '@mantine/core';
import { useMemo } from 'react';
import { Lines } from '../../geography/map/Lines';
import { MapView } from '../../geography/map/MapView';
import { Frame, Marker } from '../../geography/map/Marker';
import classes from './plans.module.css';
import type { RegionPlace } from './queries';

/** More markers than this make a map unreadable, and slow. */
const MOST_FAINT = 300;

interface Props {
  places: RegionPlace[];
  /** Gives the sign to draw for a place, or null to leave it off the map. */
  signOf: (place: RegionPlace) => { sign: string; faint?: boolean } | null;
  links: [from: string, to: string][];
  legend: string;
}

export function PlanMap({ places, signOf, links, legend }: Props) {
  const groups = useMemo(() => {
    const points = new Map(places.map(({ id, lat, lon }) => [id, [lon, lat]]));
    return [{ lines: links.map((ends) => ends.map((id) => points.get(id) ?? [])) }];
  }, [places, links]);
  const signed = places.flatMap((place) => [signOf(place)].flatMap((sign) => (sign ? [{ ...place, ...sign }] : [])));
  const crowded = signed.filter(({ faint }) => faint).length > MOST_FAINT;
  return (
    <div>
      <Box h={400} bd="1px solid var(--line)">
        <MapView landmarks={places}>
          <Frame subject="region" points={places} />
          <Lines overlay="alternatives" groups={groups} />
          {signed
            .filter(({ faint }) => !(faint && crowded))
            .map(({ id, lat, lon, name, sign, faint }) => (
              <Marker key={id} lat={lat} lon={lon} layer={faint ? 1 : 2}>
                <span className={classes.sign} data-faint={faint} title={name}>
                  {sign}
                </span>
              </Marker>
            ))}
        </MapView>
      </Box>
      <small className="muted">{legend}</small>
    </div>
  );
}
