import { useState } from 'react';
import type { Mission, Step } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { StepDialog } from './StepDialog';
import { useEnterStep } from './stepEntry';

/** Enters a mission's steps: at once where nothing more is needed, otherwise through a dialog. Render `feedback`. */
export function useSteps(mission: Mission) {
  const [asking, setAsking] = useState<Step>();
  const enterStep = useEnterStep();
  const action = useAction((step: Step) => enterStep(mission.id, { step }));
  return {
    enter: (step: Step) => (step === 'leftScene' ? setAsking(step) : action.run(step)),
    ask: setAsking,
    feedback: (
      <>
        <ProblemNotice error={action.error} />
        {asking && <StepDialog mission={mission} step={asking} onClose={() => setAsking(undefined)} />}
      </>
    ),
  };
}
