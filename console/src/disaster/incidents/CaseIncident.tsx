import { Anchor, Button } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import type { Case } from '../../core/api/types';
import { Notice } from '../../core/ui/Notice';
import { href } from '../../core/ui/route';
import { Section } from '../../core/ui/Section';
import { OpenIncidentDialog } from './PlaceDialog';
import { useIncidents, chosenIncident } from './queries';
import { useIncidentTexts } from './texts';

/** Shows the incident that a case has grown into, or offers to open one. */
export function CaseIncident({ current }: { current: Case }) {
  const t = useIncidentTexts();
  const incident = useIncidents().data?.find((each) => each.case === current.id);
  const mayGrow = useCan('commandIncidents') && current.status !== 'closed';
  const [growing, setGrowing] = useState(false);
  if (incident) {
    return (
      <Section title={t.manyCasualties}>
        <Anchor href={href('incidents', 'board')} onClick={() => chosenIncident.set(incident.id)}>
          {incident.name}
        </Anchor>
        {incident.unitsOnScene[0] && `${t.commander}: ${incident.unitsOnScene[0]}`}
      </Section>
    );
  }
  return (
    mayGrow && (
      <Section
        title={t.manyCasualties}
        tools={
          <Button variant="default" size="compact-xs" onClick={() => setGrowing(true)}>
            {t.grow}
          </Button>
        }
      >
        {growing && <OpenIncidentDialog from={current} onClose={() => setGrowing(false)} />}
      </Section>
    )
  );
}

export function CommanderNotice({ unit }: { unit: string }) {
  const t = useIncidentTexts();
  return (
    useIncidents().data?.some(({ unitsOnScene }) => unitsOnScene[0] === unit) && <Notice warning>{t.youCommand}</Notice>
  );
}
