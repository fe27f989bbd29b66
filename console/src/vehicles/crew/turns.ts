import type { Point, Route } from '../../core/api/types';
import { measureMeters, toPoint } from '../../geography/map/points';

/** A vehicle further than this from the route is given no turns. */
const OFF_ROUTE_METERS = 60;

type Way = Pick<Route, 'instructions'> & { geometry: { coordinates: number[][] } };

/** How far along the line the point nearest to `place` lies, and how far `place` is from it. */
function project(line: Point[], place: Point) {
  let best = { along: 0, away: Infinity };
  let start = 0;
  for (const [at, to] of line.entries()) {
    const from = line[at - 1] ?? to;
    const [length, a, b] = [measureMeters(from, to), measureMeters(from, place), measureMeters(to, place)];
    const part = length > 0 ? Math.min(length, Math.max(0, (a * a - b * b + length * length) / (2 * length))) : 0;
    const away = part === length ? b : Math.sqrt(Math.max(0, a * a - part * part));
    if (away < best.away) best = { along: start + part, away };
    start += length;
  }
  return best;
}

/** The next thing to do and the metres to it. It is worked out on the device, so it goes on without a connection. */
export function findNextTurn({ geometry, instructions }: Way, position: Point) {
  const line = geometry.coordinates.map(toPoint);
  const here = project(line, position);
  if (here.away > OFF_ROUTE_METERS) return undefined;
  for (const instruction of instructions) {
    const meters = project(line, instruction.point).along - here.along;
    if (instruction.maneuver !== 'depart' && meters > 0) return { ...instruction, meters };
  }
  return undefined;
}
