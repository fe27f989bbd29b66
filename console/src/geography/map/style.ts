import type { ExpressionSpecification as Expression, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import type { MapSummary } from '../../core/api/types';
import { listOverlayLayers, OVERLAYS } from './overlays';
import { type Palette, palettes } from './palettes';

export const BASE_SOURCE = 'base';
export const LABEL_FONT = 'Inter Variable';

const from = (layer: string) => ({ source: BASE_SOURCE, 'source-layer': layer });
const isClass = (...classes: string[]): Expression => ['in', ['get', 'class'], ['literal', classes]];
const ROUND = { 'line-cap': 'round', 'line-join': 'round' } as const;

function roadWidth(casingPixels: number): Expression {
  const byClass = (major: number, middle: number, street: number, service: number): Expression => [
    '+',
    casingPixels,
    [
      'match',
      ['get', 'class'],
      ['motorway', 'primary'],
      major,
      ['secondary', 'tertiary'],
      middle,
      'street',
      street,
      service,
    ],
  ];
  // prettier-ignore
  return ['interpolate', ['exponential', 1.5], ['zoom'],
    10, byClass(1.2, 0.5, 0, 0),
    14, byClass(5, 3.5, 1.8, 0.6),
    18, byClass(26, 21, 15, 7),
  ];
}

function listGroundLayers(colours: Palette): LayerSpecification[] {
  const driveable: Expression = ['!', isClass('path')];
  const major = isClass('motorway', 'primary', 'secondary');
  const roadLayout = { ...ROUND, 'line-sort-key': ['case', major, 1, 0] as Expression };
  return [
    {
      id: 'land',
      type: 'fill',
      ...from('land'),
      paint: { 'fill-color': ['case', isClass('park', 'forest', 'cemetery'), colours.park, colours.site] },
    },
    { id: 'water', type: 'fill', ...from('water'), paint: { 'fill-color': colours.water } },
    { id: 'waterways', type: 'line', ...from('waterways'), paint: { 'line-color': colours.water, 'line-width': 2 } },
    { id: 'buildings', type: 'fill', ...from('buildings'), minzoom: 14, paint: { 'fill-color': colours.building } },
    {
      id: 'boundaries',
      type: 'line',
      ...from('boundaries'),
      paint: { 'line-color': colours.casing, 'line-dasharray': [4, 3] },
    },
    {
      id: 'paths',
      type: 'line',
      ...from('roads'),
      minzoom: 15,
      filter: isClass('path'),
      paint: { 'line-color': colours.casing, 'line-dasharray': [2, 2] },
    },
    {
      id: 'casings',
      type: 'line',
      ...from('roads'),
      filter: driveable,
      layout: roadLayout,
      paint: { 'line-color': ['case', major, colours.majorCasing, colours.casing], 'line-width': roadWidth(1.2) },
    },
    {
      id: 'roads',
      type: 'line',
      ...from('roads'),
      filter: driveable,
      layout: roadLayout,
      paint: { 'line-color': ['case', major, colours.majorRoad, colours.road], 'line-width': roadWidth(0) },
    },
  ];
}

function listLabelLayers(colours: Palette): LayerSpecification[] {
  const text = (field: string | Expression, size: number | Expression) => ({
    'text-field': field,
    'text-size': size,
    'text-font': [LABEL_FONT, 'sans-serif'],
  });
  const paint = (colour: string) => ({
    'text-color': colour,
    'text-halo-color': colours.ground,
    'text-halo-width': 1.4,
  });
  const name: Expression = ['get', 'name'];
  const alongLine = { 'symbol-placement': 'line' } as const;
  // Later layers win the room where labels collide.
  return [
    {
      id: 'one-way',
      type: 'symbol',
      ...from('roads'),
      minzoom: 14.5,
      filter: ['has', 'oneway'],
      layout: { ...text('→', 14), ...alongLine, 'symbol-spacing': 90, 'text-keep-upright': false },
      paint: { 'text-color': colours.faintLabel },
    },
    {
      id: 'house-numbers',
      type: 'symbol',
      ...from('housenumbers'),
      minzoom: 17,
      layout: text(['get', 'number'], 10),
      paint: paint(colours.faintLabel),
    },
    {
      id: 'landmarks',
      type: 'symbol',
      ...from('landmarks'),
      // The centre's own hospitals have markers.
      filter: ['!', isClass('hospital')],
      minzoom: 15,
      layout: text(name, 11),
      paint: paint(colours.faintLabel),
    },
    {
      id: 'waterway-names',
      type: 'symbol',
      ...from('waterways'),
      layout: { ...text(name, 11), ...alongLine },
      paint: paint(colours.faintLabel),
    },
    {
      id: 'street-names',
      type: 'symbol',
      ...from('roads'),
      minzoom: 13,
      filter: ['any', ['>=', ['zoom'], 14], isClass('motorway', 'primary', 'secondary', 'tertiary')],
      // A name is drawn beside its road, so that it never hides a route.
      layout: {
        ...text(name, 11),
        ...alongLine,
        'text-offset': [0, -0.9],
        'text-padding': ['step', ['zoom'], 12, 16, 2],
      },
      paint: paint(colours.label),
    },
    {
      id: 'places',
      type: 'symbol',
      ...from('places'),
      maxzoom: 16.5,
      layout: {
        ...text(name, ['case', isClass('neighbourhood'), 12, 15]),
        'text-letter-spacing': 0.08,
        'text-padding': 10,
      },
      paint: paint(colours.faintLabel),
    },
  ];
}

/** The whole picture under the markers. With no map it is blank ground. Labels use the page's font, so no glyphs are fetched. */
export function buildStyle(scheme: 'light' | 'dark', summary: MapSummary | null): StyleSpecification {
  const colours = palettes[scheme];
  return {
    version: 8,
    sources: {
      ...Object.fromEntries(
        OVERLAYS.map((name) => [name, { type: 'geojson', data: { type: 'FeatureCollection', features: [] } } as const]),
      ),
      ...(summary && {
        [BASE_SOURCE]: {
          type: 'vector',
          tiles: [`${location.origin}/api/v1/map/tiles/{z}/{x}/{y}?v=${encodeURIComponent(summary.version)}`],
          maxzoom: summary.maxZoom,
        },
      }),
    },
    layers: [
      { id: 'ground', type: 'background', paint: { 'background-color': colours.ground } },
      ...(summary ? listGroundLayers(colours) : []),
      ...listOverlayLayers(colours),
      ...(summary ? listLabelLayers(colours) : []),
    ],
  };
}
