import { useState } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Elapsed } from '../../core/time/Elapsed';
import { Time } from '../../core/time/Time';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { CallNumber } from './CallNumber';
import { NumberLink } from './NumberLink';
import { callPath, type Call, mayBeOnTheLine, useCallBacks } from './queries';
import { useCallTexts } from './texts';
import { useCallBack, useTakeCall } from './useTakeCall';

export function CallBacksTab() {
  const t = useCallTexts();
  const calls = useCallBacks();
  const callBack = useCallBack();
  const take = useTakeCall();
  const [dropping, setDropping] = useState<Call>();

  function renderActions(call: Call) {
    const row = call.phone ?? '';
    return (
      <>
        {mayBeOnTheLine(call) && <RowButton label={t.pickedUp} row={row} onClick={() => take.run(call.id)} />}
        <RowButton label={t.callBack} row={row} onClick={() => callBack.run(call.id)} />
        <RowButton label={t.drop} row={row} onClick={() => setDropping(call)} />
      </>
    );
  }

  return (
    <Page title={t.callBacks}>
      <ProblemNotice error={callBack.error ?? take.error} />
      <DataTable
        query={calls}
        rowKey={(call) => call.id}
        empty={<Empty title={t.noCallBacks}>{t.callBacksNote}</Empty>}
        columns={[
          [t.number, (call) => <NumberLink call={call} />],
          [t.time, (call) => <Time value={call.arrivedAt} />],
          [t.waited, (call) => <Elapsed since={call.arrivedAt} />],
          [t.state, (call) => (call.outcome ? t.outcomes[call.outcome] : t.states[call.state])],
          [t.desk, (call) => call.desk],
          ['', renderActions],
        ]}
      />
      {dropping && <DropDialog call={dropping} onClose={() => setDropping(undefined)} />}
    </Page>
  );
}

/** Asks before a caller is dropped from the list, since its rows move when others work on it. */
function DropDialog({ call, onClose }: { call: Call; onClose: () => void }) {
  const t = useCallTexts();
  const drop = useAction(() => get(api.DELETE('/calls/{id}/call-back', callPath(call.id))), onClose);
  return (
    <FormDialog title={t.callBacks} action={drop} submitLabel={t.drop} onClose={onClose}>
      <strong>
        <CallNumber call={call} />
      </strong>
    </FormDialog>
  );
}
