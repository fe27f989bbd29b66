import type { Point } from '../../core/api/types';

export function findPoint({ lat, lon }: { lat: number | null; lon: number | null }): Point | null {
  return lat === null || lon === null ? null : { lat, lon };
}

export const formatPoint = ({ lat, lon }: Point) => `${lat.toFixed(5)}, ${lon.toFixed(5)}`;

export const toPoint = ([lon = 0, lat = 0]: number[] = []): Point => ({ lat, lon });

/** Writes a point as the API takes it in a URL. */
export const toLatLon = ({ lat, lon }: Point) => `${lat},${lon}`;

export type Bounds = [west: number, south: number, east: number, north: number];

export function findBounds(points: Point[]): Bounds | undefined {
  if (points.length === 0) return undefined;
  const lats = points.map((point) => point.lat);
  const lons = points.map((point) => point.lon);
  return [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
}

const METERS_PER_DEGREE = 111_195;

/** Measures as if the earth were flat, which is exact enough within a province. */
export function measureMeters(a: Point, b: Point): number {
  return METERS_PER_DEGREE * Math.hypot(a.lat - b.lat, (a.lon - b.lon) * Math.cos((a.lat * Math.PI) / 180));
}

/** A closed line of [lon, lat] round a point. */
export function listCircle({ lat, lon }: Point, radiusMeters: number, corners = 48): number[][] {
  const degrees = radiusMeters / METERS_PER_DEGREE;
  return Array.from({ length: corners + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / corners;
    return [lon + (degrees * Math.cos(angle)) / Math.cos((lat * Math.PI) / 180), lat + degrees * Math.sin(angle)];
  });
}
