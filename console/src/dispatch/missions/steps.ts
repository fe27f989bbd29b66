import type { Mission, Step } from '../../core/api/types';

type Progress = Pick<Mission, 'times' | 'hospital' | 'toAddress' | 'endedAt'>;

const STEPS: Step[] = ['departed', 'onScene', 'leftScene', 'atHospital', 'leftHospital', 'atStation'];

export const isTreatedOnTheSpot = ({ times, hospital, toAddress }: Progress) =>
  times.leftScene !== null && hospital === null && !toAddress;

/** The steps that this mission has had or may still have, in order. */
export function listSteps(mission: Progress): Step[] {
  return isTreatedOnTheSpot(mission) ? STEPS.filter((step) => step !== 'atHospital' && step !== 'leftHospital') : STEPS;
}

/** The steps after the latest one that was entered. The first of them is the next. */
export function listStepsAhead(mission: Progress): Step[] {
  if (mission.endedAt) return [];
  const steps = listSteps(mission);
  return steps.slice(steps.findLastIndex((step) => mission.times[step] !== null) + 1);
}

export const isUnderWay = ({ status }: Pick<Mission, 'status'>) =>
  status === 'assigned' || status === 'enRoute' || status === 'transporting';
