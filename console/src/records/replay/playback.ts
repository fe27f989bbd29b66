/** Unix seconds, latitude, longitude and km/h, which is negative if unknown. */
type TrackPoint = number[];

const LONGEST_BRIDGE_SECONDS = 120;

/** A longer silence is a gap in the record, and no way is drawn or guessed across it. */
const findLongestBridge = (stepSeconds: number) => Math.max(LONGEST_BRIDGE_SECONDS, 2 * stepSeconds);

/** Where a unit was at a moment, or nothing if its track does not say. */
export function findMoment(points: TrackPoint[], seconds: number, stepSeconds: number) {
  const at = points.findLastIndex(([time = 0]) => time <= seconds);
  const before = points[at];
  if (!before) return undefined;
  const bridge = findLongestBridge(stepSeconds);
  const [time = 0, lat = 0, lon = 0, kmh = -1] = before;
  if (seconds - time > bridge) return undefined;
  const [nextTime = Infinity, nextLat = lat, nextLon = lon] = points[at + 1] ?? [];
  const part = nextTime - time > bridge ? 0 : (seconds - time) / (nextTime - time);
  return { lat: lat + (nextLat - lat) * part, lon: lon + (nextLon - lon) * part, kmh: kmh < 0 ? null : kmh };
}

/** Lines of [lon, lat], broken at the gaps. */
export function listStretches(points: TrackPoint[], stepSeconds: number): number[][][] {
  const stretches: number[][][] = [];
  let last = -Infinity;
  for (const [time = 0, lat = 0, lon = 0] of points) {
    if (time - last > findLongestBridge(stepSeconds)) stretches.push([]);
    stretches.at(-1)?.push([lon, lat]);
    last = time;
  }
  return stretches.filter((stretch) => stretch.length > 1);
}
