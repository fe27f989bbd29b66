import { Box, Button, Paper, Stack } from '@mantine/core';
import { useMe } from '../access/session';
import type { Mission } from '../api/types';
import { CaseSummary } from '../cases/CaseSummary';
import { useCase } from '../cases/queries';
import { defineTexts } from '../i18n/texts';
import { findPoint } from '../map/points';
import { Destination } from '../missions/MissionCard';
import { NextStepButton } from '../missions/NextStepButton';
import { useMissions } from '../missions/queries';
import { listStepsAhead } from '../missions/steps';
import { useMissionTexts } from '../missions/texts';
import { useSteps } from '../missions/useSteps';
import { Empty } from '../ui/Empty';
import { Page } from '../ui/Page';
import { ProblemNotice } from '../ui/ProblemNotice';

const useTexts = defineTexts({
  noMission: ['Şu anda göreviniz yok', 'You have no mission'],
  noMissionNote: ['Yeni görev burada kendiliğinden görünür.', 'A new mission will appear here by itself.'],
});

export function CrewScreen() {
  const t = useTexts();
  const { unit, name } = useMe();
  const { data, error } = useMissions({ open: true });
  const mission = data?.[0];
  return (
    <Box maw={600} h="100%" mx="auto">
      <Page title={unit ?? name}>
        <ProblemNotice error={error} />
        {mission ? (
          <OwnMission key={mission.id} mission={mission} />
        ) : (
          data && <Empty title={t.noMission}>{t.noMissionNote}</Empty>
        )}
      </Page>
    </Box>
  );
}

function OwnMission({ mission }: { mission: Mission }) {
  const t = useMissionTexts();
  const current = useCase(mission.case).data;
  const steps = useSteps(mission, current ? findPoint(current) : null);
  const [next] = listStepsAhead(mission);
  return (
    <>
      <Paper withBorder p="md" fz={18}>
        <Stack gap="xs">
          <span className="muted">
            {t.protocol} {mission.protocolNumber}
          </span>
          {current && <CaseSummary current={current} />}
          <Destination mission={mission} />
        </Stack>
      </Paper>
      {next && (
        <>
          <NextStepButton h={112} fz={24} mission={mission} step={next} onEnter={steps.enter} />
          <Button variant="default" size="lg" onClick={() => steps.ask(next)}>
            {t.otherStep}
          </Button>
        </>
      )}
      {steps.feedback}
    </>
  );
}
