import type { Schemas } from '../../core/api/types';
import { useFigures } from './queries';
import { usePlanTexts } from './texts';

/** The few figures by which a run is shown first, and compared with others. */
export function useHeadlines() {
  const t = usePlanTexts();
  const { number, share } = useFigures();
  const ofFleetPlan = (plan: Schemas['FleetPlan']): [string, string][] => [
    [t.waiting, number(plan.waiting)],
    [t.ambulances, number(plan.ambulances, 2)],
    [t.minutes, number(plan.minutes)],
    [t.gap, share(plan.gap, 3)],
  ];
  function ofResults({ sites, ambulances, simulate }: Schemas['Results']): [string, string][] {
    if (sites) {
      return [
        [t.objective, number(sites.objective)],
        [t.gap, share(sites.gap, 4)],
        [t.opened, number(sites.opened.length)],
        [t.siteCost, number(sites.siteCost)],
        [t.reliability, share(sites.reliability, 1)],
        [t.highestReliability, share(sites.highestReliability, 1)],
        [t.unplaced, number(sites.expectedUnplaced, 1)],
        [t.unevenness, number(sites.unevenness, 2)],
      ];
    }
    if (ambulances?.points[0])
      return [[t.plansCount, number(ambulances.points.length)], ...ofFleetPlan(ambulances.points[0])];
    const trials = simulate?.scenarios ?? [];
    return [...new Set(trials.map((trial) => trial.ambulances))].map((fleet) => [
      `${t.fewestDead}, ${t.factors.ambulances} ${fleet}`,
      number(Math.min(...trials.filter((trial) => trial.ambulances === fleet).map(({ dead }) => dead)), 1),
    ]);
  }
  return { ofResults, ofFleetPlan };
}
