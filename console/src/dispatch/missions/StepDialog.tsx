import { SimpleGrid } from '@mantine/core';
import type { Mission, Step } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { EarlierTimeInput } from '../../core/time/EarlierTimeInput';
import { findInstant } from '../../core/time/format';
import { Choice, RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { useFields } from '../../core/ui/useFields';
import { HospitalChoice } from '../admissions/HospitalChoice';
import { useJourney } from './journey';
import { useEnterStep } from './stepEntry';
import { listSteps, listStepsAhead } from './steps';
import { useMissionTexts } from './texts';

interface Props {
  mission: Mission;
  step: Step;
  onClose: () => void;
}

interface Values {
  step: Step;
  outcome: 'carried' | 'treatedOnTheSpot' | 'toAddress';
  hospital: string | null;
  time: string;
}

export function StepDialog({ mission, step: offered, onClose }: Props) {
  const t = useMissionTexts();
  const { timeZone } = useCentre();
  const enterStep = useEnterStep();
  const journey = useJourney(mission);
  const { destination, toAddress } = journey;
  const fields = useFields<Values>({
    step: offered,
    outcome: toAddress ? 'toAddress' : 'carried',
    hospital: journey.hospital,
    time: '',
  });
  const { step, outcome, hospital, time } = fields.values;

  const missing = listSteps(mission).filter((each) => mission.times[each] === null || each === step);
  const needsHospital =
    step === 'leftScene' ? outcome === 'carried' : step.endsWith('Hospital') && !mission.hospital && !toAddress;
  const save = useAction(
    () =>
      enterStep(mission.id, {
        step,
        hospital: needsHospital ? hospital : null,
        time: findInstant(time, nowMs(), timeZone),
      }),
    onClose,
  );

  // A transfer that leaves the scene always carries its patient.
  const outcomes = {
    ...(toAddress && { toAddress: `${t.carriedToAddress}: ${destination?.address ?? ''}` }),
    carried: t.carried,
    ...(!destination && { treatedOnTheSpot: t.treatedOnTheSpot }),
  };

  return (
    <FormDialog title={journey.title} action={save} onClose={onClose} wide>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <Choice
          label={t.step}
          options={Object.fromEntries(missing.map((each) => [each, journey.stepNames[each]]))}
          {...fields.value('step')}
        />
        <EarlierTimeInput
          label={t.time}
          description={t.timeHint}
          required={!listStepsAhead(mission).includes(step)}
          data-autofocus={offered !== 'leftScene' || undefined}
          {...fields.text('time')}
        />
      </SimpleGrid>
      {step === 'leftScene' && <RadioChoice label={t.outcome} options={outcomes} {...fields.value('outcome')} />}
      {needsHospital && <HospitalChoice mission={mission} {...fields.value('hospital')} />}
    </FormDialog>
  );
}
