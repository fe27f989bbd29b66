import 'maplibre-gl/dist/maplibre-gl.css';
import { ActionIcon, useComputedColorScheme } from '@mantine/core';
import { IconMaximize, IconMinus, IconPlus } from '@tabler/icons-react';
import { Map, type MapMouseEvent, Marker, ScaleControl, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { type ContextType, useCallback, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import type { MapSummary, Point } from '../../core/api/types';
import { MapContext } from './context';
import classes from './map.module.css';
import type { MapViewProps } from './MapView';
import { type Bounds, findBounds } from './points';
import { BASE_SOURCE, buildStyle } from './style';
import { useMapTexts } from './texts';

setWorkerUrl(workerUrl);

const TURKEY: Bounds = [26, 36, 45, 42];
const FIT = { padding: 30, maxZoom: 15, animate: false };
const TILE_RETRY_MS = 5000;

function createMap(container: HTMLElement): Map {
  const map = new Map({
    container,
    attributionControl: false,
    dragRotate: false,
    maxPitch: 0,
    maxZoom: 19,
    fadeDuration: 0,
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new ScaleControl(), 'bottom-left');

  // Markers show more of themselves as the map comes closer.
  map.on('zoom', () => {
    container.dataset.detail = map.getZoom() < 12.5 ? 'far' : map.getZoom() < 14.5 ? 'middle' : 'near';
  });

  // A tile that failed while the connection was down would stay a hole.
  let retry: ReturnType<typeof setTimeout> | undefined;
  map.on('error', (event) => {
    if (!('tile' in event)) {
      console.error(event.error);
      return;
    }
    clearTimeout(retry);
    retry = setTimeout(() => map.getSource(BASE_SOURCE) && map.refreshTiles(BASE_SOURCE), TILE_RETRY_MS);
  });
  map.on('remove', () => clearTimeout(retry));
  return map;
}

function chooseBounds(summary: MapSummary | null, landmarks: Point[]): Bounds {
  return summary ? [summary.west, summary.south, summary.east, summary.north] : (findBounds(landmarks) ?? TURKEY);
}

export function MapCanvas({
  summary,
  landmarks = [],

  onPick,
  children,
}: MapViewProps & { summary: MapSummary | null }) {
  const t = useMapTexts();
  const scheme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const [context, setContext] = useState<ContextType<typeof MapContext>>(null);
  const map = context?.map;

  const mount = useCallback((container: HTMLDivElement) => {
    const created = createMap(container);
    setContext({ map: created, Marker });
    return () => created.remove();
  }, []);

  useEffect(() => {
    map?.setStyle(buildStyle(scheme, summary), { diff: false });
  }, [map, scheme, summary]);

  useEffect(() => map?.getCanvas().setAttribute('aria-label', t.map), [map, t.map]);

  const showAll = () => map?.fitBounds(chooseBounds(summary, landmarks), FIT);
  const extent = summary?.name ?? landmarks.length > 0;
  const frame = useEffectEvent(showAll);
  // A layout effect runs before the children's effects, which may move the map on to something of their own.
  useLayoutEffect(() => void frame(), [map, extent]);

  const pick = useEffectEvent(({ lngLat }: MapMouseEvent) => {
    const { lat, lng } = lngLat.wrap();
    onPick?.({ lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) });
  });
  useEffect(() => {
    const clicks = map?.on('click', (event) => pick(event));
    return () => clicks?.unsubscribe();
  }, [map]);

  const controls = [
    [t.zoomIn, IconPlus, () => map?.zoomIn()],
    [t.zoomOut, IconMinus, () => map?.zoomOut()],
    [t.showAll, IconMaximize, showAll],
  ] as const;

  return (
    <>
      <div ref={mount} className={classes.canvas} data-picking={onPick ? '' : undefined} />
      <ActionIcon.Group orientation="vertical" className={classes.controls}>
        {controls.map(([label, Icon, act]) => (
          <ActionIcon key={label} variant="default" aria-label={label} title={label} onClick={act}>
            <Icon size={16} />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      {context && <MapContext value={context}>{children}</MapContext>}
    </>
  );
}
