import { Box, Button, Stack } from '@mantine/core';
import { useState } from 'react';
import { useMe } from '../../core/access/session';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href, navigate, useRoute } from '../../core/ui/route';
import { CommanderNotice } from '../../disaster/incidents/CaseIncident';
import { useCaseTexts } from '../../dispatch/cases/texts';
import { FormEditor } from '../../dispatch/forms/FormEditor';
import { useFormList } from '../../dispatch/forms/queries';
import { useFormTexts } from '../../dispatch/forms/texts';
import { OwnTrip } from '../../dispatch/trips/OwnTrip';
import { useOutbox, useOwnMission } from './context';
import classes from './crew.module.css';
import { MeetCaseDialog } from './MeetCaseDialog';
import { OwnMessages } from './OwnMessages';
import { HazardWarning, OwnMission } from './OwnMission';
import { useCrewTexts } from './texts';

export function CrewScreen() {
  const t = useCrewTexts();
  const { unit, name } = useMe();
  const [, part, formId] = useRoute();
  const { mission, known, error } = useOwnMission(useOutbox());
  const [reported, setReported] = useState<number>();

  if (part === 'forms' && Number(formId)) {
    return (
      <div className={classes.crew}>
        {mission && ['assigned', 'enRoute', 'onScene'].includes(mission.status) && (
          <HazardWarning caseId={mission.case} />
        )}
        <FormEditor id={Number(formId)} screen="crew" />
      </div>
    );
  }
  return (
    <Box className={classes.crew} maw={600} mx="auto">
      <Page title={unit ?? name}>
        {!known && <ProblemNotice error={error} />}
        {unit && <CommanderNotice unit={unit} />}
        {mission ? (
          <OwnMission key={mission.id} mission={mission} />
        ) : (
          known && <Empty title={t.noMission}>{t.noMissionNote}</Empty>
        )}
        <OwnForms />
        {unit && <OwnMessages unit={unit} />}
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
