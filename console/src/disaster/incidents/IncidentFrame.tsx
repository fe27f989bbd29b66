import { Button, NativeSelect } from '@mantine/core';
import { type ComponentType, useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { Elapsed } from '../../core/time/Elapsed';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { Download } from '../../core/ui/Download';
import { Empty } from '../../core/ui/Empty';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import classes from './incidents.module.css';
import { OpenIncidentDialog } from './PlaceDialog';
import { type Incident, incidentPath, useChosenIncident, chosenIncident } from './queries';
import { useIncidentTexts } from './texts';

/** The choice of incident and what can be done with it as a whole, above one of its views. */
export function IncidentFrame({ View }: { View: ComponentType<{ incident: Incident }> }) {
  const t = useIncidentTexts();
  const lang = useLanguage();
  const commands = useCan('commandIncidents');
  const reports = useCan('answerEnquiries');
  const { all, incident, error } = useChosenIncident();
  const [dialog, setDialog] = useState<'open' | 'close'>();
  const reopen = useAction((id: number) => get(api.DELETE('/incidents/{id}/closure', incidentPath(id))));
  return (
    <div className={classes.frame}>
      <header>
        {incident && (
          <NativeSelect
            aria-label={t.incident}
            value={incident.id}
            onChange={(event) => chosenIncident.set(Number(event.currentTarget.value))}
            data={all?.map(({ id, name, closedAt }) => ({
              value: String(id),
              label: closedAt ? `${name} (${t.closed})` : name,
            }))}
          />
        )}
        {incident && !incident.closedAt && <Elapsed since={incident.openedAt} />}
        <span style={{ flex: 1 }} />
        {incident &&
          reports &&
          ['pdf', 'xlsx'].map((kind) => (
            <Download
              key={kind}
              label={`${t.report} ${kind.toUpperCase()}`}
              path={`/incidents/${incident.id}/report.${kind}`}
              query={{ lang }}
            />
          ))}
        <Download label={t.printTags} path="/tags.pdf" query={{ lang }} />
        {incident && commands && (
          <Button variant="default" onClick={() => (incident.closedAt ? reopen.run(incident.id) : setDialog('close'))}>
            {incident.closedAt ? t.reopen : t.close}
          </Button>
        )}
        {commands && <Button onClick={() => setDialog('open')}>{t.open}</Button>}
        <ProblemNotice error={error ?? reopen.error} />
      </header>
      {incident ? <View key={incident.id} incident={incident} /> : all && <Empty title={t.none}>{t.noneNote}</Empty>}
      {dialog === 'open' && <OpenIncidentDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'close' && incident && (
        <ConfirmDialog
          title={incident.name}
          submitLabel={t.close}
          note={t.closeNote}
          perform={() => get(api.PUT('/incidents/{id}/closure', incidentPath(incident.id)))}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
