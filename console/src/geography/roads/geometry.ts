import type { Point } from '../../core/api/types';
import { measureMeters, toPoint } from '../map/points';

/** The point half way along a line of [lon, lat], and the line's direction there in degrees from north. */
export function findMiddle(line: number[][]): { point: Point; bearing: number } {
  const legs = line.slice(1).map((end, at) => {
    const [from, to] = [toPoint(line[at]), toPoint(end)];
    return { from, to, meters: measureMeters(from, to) };
  });
  let left = legs.reduce((sum, { meters }) => sum + meters, 0) / 2;
  for (const { from, to, meters } of legs) {
    if (meters > 0 && left <= meters) {
      const [north, east] = [to.lat - from.lat, to.lon - from.lon];
      return {
        point: { lat: from.lat + (north * left) / meters, lon: from.lon + (east * left) / meters },
        bearing: (Math.atan2(east * Math.cos((from.lat * Math.PI) / 180), north) * 180) / Math.PI,
      };
    }
    left -= meters;
  }
  return { point: toPoint(line[0]), bearing: 0 };
}

/** Gives each point the shade whose nearest other user is farthest away, so that neighbours differ. */
export function spreadShades(points: Point[], shades: string[]): string[] {
  const given: string[] = [];
  for (const point of points) {
    const gaps = shades.map((shade) =>
      Math.min(...points.filter((_, at) => given[at] === shade).map((other) => measureMeters(point, other))),
    );
    given.push(shades[gaps.indexOf(Math.max(...gaps))] ?? '');
  }
  return given;
}
