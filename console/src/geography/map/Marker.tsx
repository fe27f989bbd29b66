import { IconMapPinFilled } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '../../core/api/types';
import { useMap } from './context';
import classes from './map.module.css';
import { findBounds } from './points';

const LONGEST_GLIDE_MS = 2000;

interface Props extends Point {
  /** Markers on a higher layer cover those on a lower one. */
  layer: number;
  /** Moves to a new point gradually, in the time that the last move took to arrive. */
  glides?: boolean;
  children: ReactNode;
}

/** Page content pinned to a point. It moves without the map being drawn again. */
export function Marker({ lat, lon, layer, glides = false, children }: Props) {
  const { map, Marker: MapLibreMarker } = useMap();
  const [marker] = useState(() => {
    const element = document.createElement('div');
    return new MapLibreMarker({ element, className: classes.marker }).setLngLat([lon, lat]);
  });
  const movedAtMs = useRef(0);

  useEffect(() => {
    marker.addTo(map);
    return () => void marker.remove();
  }, [map, marker]);

  useEffect(() => marker.getElement().style.setProperty('z-index', String(layer)), [marker, layer]);

  useEffect(() => {
    const start = marker.getLngLat();
    const startMs = performance.now();
    const durationMs = Math.min(startMs - movedAtMs.current, LONGEST_GLIDE_MS);
    movedAtMs.current = startMs;
    if (start.lat === lat && start.lng === lon) return;
    let frame = 0;
    function advance() {
      const part = glides && durationMs > 0 ? Math.min(1, (performance.now() - startMs) / durationMs) : 1;
      marker.setLngLat([start.lng + (lon - start.lng) * part, start.lat + (lat - start.lat) * part]);
      if (part < 1) frame = requestAnimationFrame(advance);
    }
    advance();
    return () => cancelAnimationFrame(frame);
  }, [marker, lat, lon, glides]);

  return createPortal(children, marker.getElement());
}

/** The place being chosen. The map comes to it, unless it was put there by a click. */
export function Pin({ lat, lon, clicked }: Point & { clicked: boolean }) {
  const { map } = useMap();
  useEffect(() => {
    if (clicked) return;
    map.easeTo({ center: [lon, lat], zoom: Math.max(map.getZoom(), 15) });
  }, [map, lat, lon, clicked]);
  return (
    <Marker lat={lat} lon={lon} layer={9}>
      <IconMapPinFilled size={34} className={classes.pin} aria-hidden />
    </Marker>
  );
}

/** Brings points into view once for each `subject`. After that the map stays where the user puts it. */
export function Frame({ subject, points }: { subject: string; points: Point[] }) {
  const { map } = useMap();
  const framed = useRef<string>(undefined);
  useEffect(() => {
    const bounds = findBounds(points);
    if (!bounds || framed.current === subject) return;
    framed.current = subject;
    map.fitBounds(bounds, { padding: 70, maxZoom: 15, duration: 400 });
  });
  return null;
}
