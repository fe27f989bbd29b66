import type { Hospital, Mission, Point, Step } from '../api/types';
import { useAction } from '../api/useAction';
import { nameOf, useHospitals, useUnits } from '../fleet/queries';
import { useLanguage } from '../i18n/language';
import { measureMeters } from '../map/points';
import { useCentre } from '../time/centre';
import { nowMs } from '../time/clock';
import { EarlierTimeInput } from '../time/EarlierTimeInput';
import { findInstant, formatDistance } from '../time/format';
import { Choice, RadioChoice } from '../ui/Choice';
import { FormDialog } from '../ui/Dialog';
import { RecordSelect } from '../ui/RecordSelect';
import { useFields } from '../ui/useFields';
import { enterStep } from './queries';
import { listSteps, listStepsAhead } from './steps';
import { useMissionTexts } from './texts';

interface Props {
  mission: Mission;
  scene: Point | null;
  step: Step;
  onClose: () => void;
}

interface Values {
  step: Step;
  outcome: 'carried' | 'treatedOnTheSpot';
  hospital: string | null;
  time: string;
}

export function StepDialog({ mission, scene, step: offered, onClose }: Props) {
  const t = useMissionTexts();
  const language = useLanguage();
  const { timeZone } = useCentre();
  const unitName = nameOf(useUnits().data, mission.unit);
  const hospitals = useHospitals().data ?? [];
  const fields = useFields<Values>({ step: offered, outcome: 'carried', hospital: mission.hospital, time: '' });
  const { step, outcome, hospital, time } = fields.values;

  const missing = listSteps(mission).filter((each) => mission.times[each] === null || each === step);
  const needsHospital = step === 'leftScene' ? outcome === 'carried' : step.endsWith('Hospital') && !mission.hospital;
  const save = useAction(
    () =>
      enterStep(mission.id, {
        step,
        hospital: needsHospital ? hospital : null,
        time: findInstant(time, nowMs(), timeZone),
      }),
    onClose,
  );

  const metersTo = (to: Hospital) => (scene ? measureMeters(scene, to) : 0);
  const describe = (each: Hospital) =>
    [each.name, scene && formatDistance(metersTo(each), language), !each.emergency && t.noEmergency]
      .filter(Boolean)
      .join(' · ');
  const choices = hospitals
    .toSorted((a, b) => Number(b.emergency) - Number(a.emergency) || metersTo(a) - metersTo(b))
    .map((each) => ({ id: each.id, name: describe(each) }));

  return (
    <FormDialog title={`${unitName} · ${t.protocol} ${mission.protocolNumber}`} action={save} onClose={onClose}>
      <Choice
        label={t.step}
        options={Object.fromEntries(missing.map((each) => [each, t.steps[each]]))}
        {...fields.value('step')}
      />
      {step === 'leftScene' && (
        <RadioChoice
          label={t.outcome}
          options={{ carried: t.carried, treatedOnTheSpot: t.treatedOnTheSpot }}
          {...fields.value('outcome')}
        />
      )}
      {needsHospital && (
        <RecordSelect
          label={t.hospital}
          description={scene && t.nearestFirst}
          records={choices}
          {...fields.value('hospital')}
        />
      )}
      <EarlierTimeInput
        label={t.time}
        description={t.timeHint}
        required={!listStepsAhead(mission).includes(step)}
        data-autofocus
        {...fields.text('time')}
      />
    </FormDialog>
  );
}
