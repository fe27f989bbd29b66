import { Button, Modal, Stack } from '@mantine/core';
import { useEffect } from 'react';
import type { Mission } from '../../core/api/types';
import { nowMs } from '../../core/time/clock';
import { chime } from '../../core/ui/chime';
import { navigate } from '../../core/ui/route';
import { CaseSummary } from '../../dispatch/cases/CaseSummary';
import { useCase } from '../../dispatch/cases/queries';
import { useOutbox } from './context';
import { findStepTime } from './offlineActions';
import { HazardWarning } from './OwnMission';
import { useCrewTexts } from './texts';

const ALERT_HERTZ = [880, 1175, 880, 1175, 880, 1175];
const VIBRATION_MS = [400, 200, 400];
const REPEAT_MS = 2500;

function ring() {
  chime(...ALERT_HERTZ);
  if ('vibrate' in navigator) navigator.vibrate(VIBRATION_MS);
}

/** Covers the screen, and rings until the crew says that it has the mission. */
export function MissionAlert({ mission }: { mission: Mission }) {
  const t = useCrewTexts();
  const outbox = useOutbox();
  const current = useCase(mission.case).data;
  useEffect(() => {
    ring();
    const timer = setInterval(ring, REPEAT_MS);
    return () => clearInterval(timer);
  }, []);
  function acknowledge() {
    outbox.add({ kind: 'acknowledgement', mission: mission.id, time: findStepTime(mission, nowMs()) });
    navigate('crew');
  }
  return (
    <Modal opened fullScreen withCloseButton={false} title={t.newMission} onClose={() => undefined}>
      <Stack fz={20}>
        <Button h={112} fz={24} onClick={acknowledge}>
          {t.acknowledge}
        </Button>
        <HazardWarning caseId={mission.case} />
        {current && <CaseSummary current={current} />}
      </Stack>
    </Modal>
  );
}
