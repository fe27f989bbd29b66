import { Button, Paper, Stack } from '@mantine/core';
import type { Mission } from '../../core/api/types';
import { CaseSummary } from '../../dispatch/cases/CaseSummary';
import { useCase } from '../../dispatch/cases/queries';
import { CaseHazards } from '../../dispatch/hazards/CaseHazards';
import { HazardList } from '../../dispatch/hazards/HazardList';
import { useCaseHazards } from '../../dispatch/hazards/queries';
import { Admission } from '../../dispatch/missions/Admission';
import { Destination } from '../../dispatch/missions/MissionCard';
import { NextStepButton } from '../../dispatch/missions/NextStepButton';
import { listStepsAhead } from '../../dispatch/missions/steps';
import { useMissionTexts } from '../../dispatch/missions/texts';
import { useSteps } from '../../dispatch/missions/useSteps';
import { CaseNotes } from '../../dispatch/notes/CaseNotes';
import { SuggestedArrival } from '../supervision/MissionTracking';
import classes from './crew.module.css';
import { Guidance } from './Guidance';
import { useCrewTexts } from './texts';

/** What could harm the crew. It comes before all else, also above a form that is being filled in. */
export function HazardWarning({ caseId }: { caseId: number }) {
  const t = useCrewTexts();
  const hazards = useCaseHazards(caseId).data ?? [];
  if (hazards.length === 0) return null;
  return (
    <div role="alert" className={classes.danger}>
      {hazards.some(({ kind }) => kind === 'waitForPolice') && <strong>{t.waitForPolice}</strong>}
      <HazardList hazards={hazards} />
    </div>
  );
}

export function OwnMission({ mission }: { mission: Mission }) {
  const t = useMissionTexts();
  const current = useCase(mission.case).data;
  const steps = useSteps(mission);
  const [next] = listStepsAhead(mission);
  return (
    <>
      <HazardWarning caseId={mission.case} />
      <Guidance mission={mission} />
      <Paper withBorder p="sm" fz={18}>
        <Stack gap="xs">
          <span className="muted">
            {t.protocol} {mission.protocolNumber}
          </span>
          {current && <CaseSummary current={current} />}
          <Destination mission={mission} />
        </Stack>
      </Paper>
      {next && (
        <NextStepButton className={classes.next} h={112} fz={24} mission={mission} step={next} onEnter={steps.enter} />
      )}
      {steps.feedback}
      <SuggestedArrival mission={mission} />
      <Paper withBorder p="sm" fz={16}>
        <Stack gap="sm">
          <CaseNotes caseId={mission.case} />
          <Admission mission={mission} size="md" />
          <CaseHazards caseId={mission.case} />
        </Stack>
      </Paper>
      {next && (
        <Button variant="default" size="lg" onClick={() => steps.ask(next)}>
          {t.otherStep}
        </Button>
      )}
    </>
  );
}
