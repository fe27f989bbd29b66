import { Box, Button, Stack } from '@mantine/core';
import { useState } from 'react';
import { useMe } from '../access/session';
import { useCaseTexts } from '../cases/texts';
import { FormEditor } from '../forms/FormEditor';
import { useFormList } from '../forms/queries';
import { useFormTexts } from '../forms/texts';
import { useMissions } from '../missions/queries';
import { OwnTrip } from '../trips/OwnTrip';
import { Empty } from '../ui/Empty';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { ProblemNotice } from '../ui/ProblemNotice';
import { href, navigate, useRoute } from '../ui/route';
import { useChime } from '../ui/useChime';
import classes from './crew.module.css';
import { MeetCaseDialog } from './MeetCaseDialog';
import { Danger, OwnMission } from './OwnMission';
import { useCrewTexts } from './texts';

const NEW_MISSION_HERTZ = [660, 880, 660, 880];

export function CrewScreen() {
  const t = useCrewTexts();
  const { unit, name } = useMe();
  const [, part, formId] = useRoute();
  const { data, error } = useMissions({ open: true });
  const [reported, setReported] = useState<number>();
  const mission = data?.[0];
  useChime(mission?.status === 'assigned' ? [mission.id] : [], NEW_MISSION_HERTZ);

  if (part === 'forms' && Number(formId)) {
    return (
      <div className={classes.crew}>
        {mission?.status === 'assigned' && (
          <Button component="a" href={href('crew')} role="alert" size="lg" fz={16} radius={0}>
            {t.newMission}
          </Button>
        )}
        {mission && ['assigned', 'enRoute', 'onScene'].includes(mission.status) && <Danger caseId={mission.case} />}
        <FormEditor id={Number(formId)} screen="crew" />
      </div>
    );
  }
  return (
    <Box className={classes.crew} maw={600} mx="auto">
      <Page title={unit ?? name}>
        <ProblemNotice error={error} />
        {mission ? (
          <OwnMission key={mission.id} mission={mission} />
        ) : (
          data && <Empty title={t.noMission}>{t.noMissionNote}</Empty>
        )}
        <OwnForms />
        <OwnTrip canAsk={!mission || mission.status === 'returning'} />
        {reported && <Notice>{t.reported(reported)}</Notice>}
        <Button variant="default" size="lg" onClick={() => navigate('crew', 'case')}>
          {t.meetCase}
        </Button>
        {part === 'case' && <MeetCaseDialog onOpened={setReported} onClose={() => navigate('crew')} />}
      </Page>
    </Box>
  );
}

function OwnForms() {
  const t = useFormTexts();
  const cases = useCaseTexts();
  const forms = useFormList().data ?? [];
  if (forms.length === 0) return null;
  return (
    <Stack component="section" aria-label={t.openForms} gap={6}>
      <h3>{t.openForms}</h3>
      {forms.toReversed().map(({ id, protocolNumber, reason, forensic }) => (
        <Button
          key={id}
          component="a"
          href={href('crew', 'forms', id)}
          variant="default"
          size="md"
          justify="flex-start"
        >
          {[protocolNumber, cases.reasons[reason], forensic && t.forensic].filter(Boolean).join(' · ')}
        </Button>
      ))}
    </Stack>
  );
}
