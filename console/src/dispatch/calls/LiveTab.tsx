import { Title } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { useAccessTexts } from '../../core/access/texts';
import { Elapsed } from '../../core/time/Elapsed';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { EndingDialog } from './EndingDialog';
import { NumberLink } from './NumberLink';
import { type Call, useCallInHand, useDeskNames, useDesks, useLiveCalls } from './queries';
import { useCallTexts } from './texts';
import { useTakeCall } from './useTakeCall';

export function LiveTab() {
  const t = useCallTexts();
  const { roles } = useAccessTexts();
  const calls = useLiveCalls();
  const desks = useDesks();
  const nameOf = useDeskNames();
  const free = !useCallInHand();
  const supervises = useCan('editPolicy');
  const take = useTakeCall();
  const [endingId, setEndingId] = useState<number>();
  const ending = calls.data?.find(({ id }) => id === endingId);

  function renderAction({ id, state, phone }: Call) {
    const row = phone ?? `#${id}`;
    if (state === 'queued') return free && <RowButton label={t.take} row={row} onClick={() => take.run(id)} />;
    return state === 'talking' && supervises && <RowButton label={t.end} row={row} onClick={() => setEndingId(id)} />;
  }

  return (
    <Page title={t.live}>
      <ProblemNotice error={take.error} />
      <DataTable
        query={calls}
        rowKey={(call) => call.id}
        empty={<Empty title={t.noneLive} />}
        columns={[
          [t.number, (call) => <NumberLink call={call} />],
          [t.state, (call) => (call.hungUpAt ? t.hungUp : t.states[call.state])],
          [t.waited, (call) => <Elapsed since={call.answeredAt ?? call.arrivedAt} />],
          [t.desk, (call) => nameOf(call.desk)],
          [t.source, (call) => t.sources[call.source]],
          ['', renderAction],
        ]}
      />
      <Title order={2} mt="sm">
        {t.desks}
      </Title>
      <DataTable
        query={desks}
        rowKey={(desk) => desk.username}
        empty={<Empty title={t.noDesks} />}
        columns={[
          [t.desk, (desk) => <strong>{desk.name}</strong>],
          [t.role, (desk) => roles[desk.role]],
          [
            t.state,
            (desk) => [desk.ready ? t.ready : t.away, desk.call && t.states.talking].filter(Boolean).join(' · '),
          ],
          [t.calls, (desk) => (desk.takesCalls ? t.takesCalls : t.transfersOnly)],
          [t.sipUri, (desk) => desk.sipUri],
        ]}
      />
      {ending && <EndingDialog call={ending} onClose={() => setEndingId(undefined)} />}
    </Page>
  );
}
