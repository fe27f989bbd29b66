import type { Unit } from '../../core/api/types';
import { getAvailability } from './unitState';

const MOVING_FROM_KMH = 3;
const TALLEST_STACK = 3;

export interface Placement {
  unit: Unit;
  /** 0 is on the spot itself, 1 just under it, and so on. */
  placeInStack: number;
  /** How many more units stand here without a marker of their own. */
  hidden: number;
}

/** Units parked together are listed under their spot, those that matter first, instead of hiding it and each other. */
export function stackUnits(units: Unit[], highlighted: string[]): Placement[] {
  const weigh = ({ id, status }: Unit) => (highlighted.includes(id) ? 2 : getAvailability(status) === 'busy' ? 1 : 0);
  const moving: Placement[] = [];
  const stacks = new Map<string, Placement[]>();
  for (const unit of units.toSorted((a, b) => weigh(b) - weigh(a))) {
    const { lat, lon, speedKmh } = unit.position;
    const spot = `${lat.toFixed(3)} ${lon.toFixed(3)}`;
    const stack = stacks.get(spot) ?? [];
    const last = stack[TALLEST_STACK - 1];
    if ((speedKmh ?? 0) >= MOVING_FROM_KMH) moving.push({ unit, placeInStack: 0, hidden: 0 });
    else if (last) last.hidden++;
    else stacks.set(spot, [...stack, { unit, placeInStack: stack.length + 1, hidden: 0 }]);
  }
  return [...moving, ...[...stacks.values()].flat()];
}
