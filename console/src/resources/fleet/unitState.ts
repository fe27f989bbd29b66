import type { Unit, UnitStatus } from '../../core/api/types';
import type { Fix } from '../../core/live/stream';

export type Availability = 'free' | 'busy' | 'out';

export function getAvailability(status: UnitStatus): Availability {
  if (status === 'available' || status === 'returning') return 'free';
  return status === 'offDuty' || status === 'onTrip' || status === 'brokenDown' ? 'out' : 'busy';
}

/** Units that did not move stay the same objects, so that their rows and markers are not rendered again. */
export function withFixes(units: Unit[], fixes: Fix[]): Unit[] {
  const byUnit = new Map(fixes.map(({ unit, ...position }) => [unit, position]));
  return units.map((unit) => {
    const position = byUnit.get(unit.id);
    const known = unit.position.time;
    return position && (known === null || Date.parse(position.time) >= Date.parse(known))
      ? { ...unit, position }
      : unit;
  });
}
