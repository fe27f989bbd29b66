import type { Mission, Schemas, Step } from '../../core/api/types';
import type { Edit } from '../../dispatch/forms/useFormDraft';
import type { StepEntry } from '../../dispatch/missions/stepEntry';

/** Something that a crew did, with its true time, which the centre must hear of once. */
export type OfflineAction =
  | { kind: 'emergency'; time: string }
  | { kind: 'acknowledgement'; mission: number; time: string }
  | ({ kind: 'step'; mission: number; time: string } & StepEntry)
  | { kind: 'form'; form: number; edit: Edit; now: Schemas['FormContent'] }
  | { kind: 'message'; text: string; time: string }
  | { kind: 'receipt'; message: number; state: 'delivered' | 'read'; time: string }
  | { kind: 'assessment'; incident: number | null; time: string; form: Partial<Schemas['Signs']> & { tag: string } }
  | { kind: 'scan'; time: string; form: Partial<Schemas['ScanForm']> & { tag: string } }
  | { kind: 'fix'; fix: Schemas['CrewFix'] };

const STATUS_AFTER = {
  departed: 'enRoute',
  onScene: 'onScene',
  leftScene: 'returning',
  atHospital: 'atHospital',
  leftHospital: 'returning',
  atStation: 'returning',
} satisfies Record<Step, Mission['status']>;

/** A mission as it will be once the centre has heard of these actions. */
export function withOfflineActions(mission: Mission, actions: OfflineAction[]): Mission {
  return actions.reduce((known, action) => {
    if (!('mission' in action) || action.mission !== known.id) return known;
    if (action.kind === 'acknowledgement') return { ...known, acknowledgedAt: action.time };
    const { step, time } = action;
    const hospital = action.hospital ?? known.hospital;
    const isLatest = Object.values(known.times).every((other) => !other || Date.parse(other) <= Date.parse(time));
    const status = step === 'leftScene' && hospital ? 'transporting' : STATUS_AFTER[step];
    return {
      ...known,
      hospital,
      times: { ...known.times, [step]: time },
      status: isLatest ? status : known.status,
      endedAt: step === 'atStation' ? time : known.endedAt,
    };
  }, mission);
}

/** The phone follows the centre's clock only to a second or so, and a step must not fall before the last. */
export function findStepTime({ times }: Mission, nowMs: number): string {
  return new Date(Math.max(nowMs, ...Object.values(times).map((time) => (time ? Date.parse(time) : 0)))).toISOString();
}
