import { Button } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { useLanguage } from '../../core/i18n/language';
import { secondsSince } from '../../core/time/clock';
import { Elapsed } from '../../core/time/Elapsed';
import { formatDuration } from '../../core/time/format';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { isOpen, type Trip, useOpenTrips, useTripLog } from './queries';
import { useTripTexts } from './texts';
import { TripDialog } from './TripDialog';
import { useTripTools } from './useTripTools';

export function TripsTab() {
  const t = useTripTexts();
  const common = useCommonTexts();
  const language = useLanguage();
  const units = useUnits().data;
  const log = useTripLog();
  const open = useOpenTrips().data ?? [];
  const canAsk = useCan('enterSteps');
  const [asking, setAsking] = useState(false);
  const { renderTools, error } = useTripTools();
  // A long repair stays in sight, however many trips came after it.
  const trips = log.data && [...open, ...log.data.filter(({ id }) => open.every((each) => each.id !== id))];

  const stamp = (time: string | null, by?: string | null) =>
    time && (
      <>
        <Time value={time} /> <span className="muted">{by}</span>
      </>
    );

  function renderTimeAway({ state, decidedAt, endedAt }: Trip) {
    if (!decidedAt || state === 'refused') return null;
    return endedAt ? (
      formatDuration(secondsSince(decidedAt, Date.parse(endedAt)), language)
    ) : (
      <Elapsed since={decidedAt} />
    );
  }

  return (
    <Page title={t.trips} actions={canAsk && <Button onClick={() => setAsking(true)}>{t.ask}</Button>}>
      <ProblemNotice error={error} />
      <DataTable
        query={{ data: trips, error: log.error }}
        rowKey={({ id }) => id}
        empty={<Empty title={t.none}>{t.note}</Empty>}
        columns={[
          [t.unit, ({ unit }) => <strong>{nameOf(units, unit)}</strong>],
          [t.purpose, ({ purpose, note }) => [t.purposes[purpose], note].filter(Boolean).join(': ')],
          [
            t.state,
            (trip) => (
              <Tag strong={isOpen(trip)}>{trip.endedAt && !trip.decidedAt ? t.withdrawn : t.states[trip.state]}</Tag>
            ),
          ],
          [t.requested, (trip) => stamp(trip.requestedAt, trip.requestedBy)],
          [t.decided, (trip) => stamp(trip.decidedAt, trip.decidedBy)],
          [t.ended, (trip) => stamp(trip.endedAt)],
          [t.away, renderTimeAway],
          ['', renderTools],
        ]}
      />
      {log.hasNextPage && (
        <Button variant="default" onClick={() => void log.fetchNextPage()}>
          {common.more}
        </Button>
      )}
      {asking && <TripDialog onClose={() => setAsking(false)} />}
    </Page>
  );
}
