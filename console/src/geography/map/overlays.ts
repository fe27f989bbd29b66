import type { LayerSpecification, LineLayerSpecification } from 'maplibre-gl';
import type { Palette } from './palettes';

/** What `Lines` can draw on the map, from the bottom up. */
export const OVERLAYS = ['areas', 'gaps', 'alternatives', 'routes', 'marks', 'accuracy', 'draft'] as const;

export type Overlay = (typeof OVERLAYS)[number];

export function listOverlayLayers(colours: Palette): LayerSpecification[] {
  const line = (id: string, source: Overlay, paint: LineLayerSpecification['paint']): LayerSpecification => ({
    id,
    type: 'line',
    source,
    layout: { 'line-cap': paint?.['line-dasharray'] ? 'butt' : 'round', 'line-join': 'round' },
    paint,
  });
  const alongStreets: LineLayerSpecification['paint'] = {
    'line-width': ['interpolate', ['exponential', 1.5], ['zoom'], 10, 0.8, 14, 2.2, 18, 8],
    'line-opacity': 0.75,
  };
  return [
    line('areas', 'areas', { ...alongStreets, 'line-color': ['get', 'colour'] }),
    line('gaps', 'gaps', { ...alongStreets, 'line-color': colours.late }),
    line('alternatives', 'alternatives', { 'line-color': colours.faintLabel, 'line-width': 2.5, 'line-opacity': 0.7 }),
    line('route-casings', 'routes', { 'line-color': colours.ground, 'line-width': 7 }),
    line('routes', 'routes', { 'line-color': colours.route, 'line-width': 3.5 }),
    line('mark-casings', 'marks', { 'line-color': colours.route, 'line-width': 8 }),
    line('marks', 'marks', { 'line-color': colours.ground, 'line-width': 5, 'line-dasharray': [1, 1] }),
    line('accuracy', 'accuracy', { 'line-color': colours.route, 'line-width': 2, 'line-dasharray': [2, 2] }),
    line('draft', 'draft', { 'line-color': colours.route, 'line-width': 11, 'line-opacity': 0.45 }),
  ];
}
