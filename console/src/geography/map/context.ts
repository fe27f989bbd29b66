import type * as MapLibre from 'maplibre-gl';
import { createContext, use } from 'react';

/** The library comes through here so that it stays out of the first download, which the queue must not wait for. */
export const MapContext = createContext<{ map: MapLibre.Map; Marker: typeof MapLibre.Marker } | null>(null);

export function useMap() {
  const context = use(MapContext);
  if (!context) throw new Error('Not inside a MapView');
  return context;
}
