import { Anchor, Button } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import { Time } from '../../core/time/Time';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { useCommonTexts } from '../../core/ui/texts';
import { NumberLink } from './NumberLink';
import { PaperCallDialog } from './PaperCallDialog';
import { type Call, mayBeOnTheLine } from './queries';
import { useCallTexts } from './texts';
import { useCallBack, useTakeCall } from './useTakeCall';

export function RecentTab() {
  const t = useCallTexts();
  const common = useCommonTexts();
  const callBack = useCallBack();
  const take = useTakeCall();
  const [entering, setEntering] = useState(false);
  const calls = useInfiniteQuery({
    queryKey: ['calls', 'recent'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) => get(api.GET('/calls', { params: { query: { cursor, limit: 50 } } })),
    getNextPageParam: (page) => page.next,
    meta: { follows: ['call'] },
    gcTime: 0,
  });

  // A withheld number is on no call-back list, so one that was picked up late is taken from here.
  const renderActions = (call: Call) => (
    <>
      {mayBeOnTheLine(call) && (
        <RowButton label={t.pickedUp} row={call.phone ?? `#${call.id}`} onClick={() => take.run(call.id)} />
      )}
      {call.phone && <RowButton label={t.callBack} row={call.phone} onClick={() => callBack.run(call.id)} />}
    </>
  );

  return (
    <Page
      title={t.recent}
      actions={
        <Button variant="default" onClick={() => setEntering(true)}>
          {t.fromPaper}
        </Button>
      }
    >
      <ProblemNotice error={callBack.error ?? take.error} />
      <DataTable
        query={{ data: calls.data?.pages.flatMap((page) => page.items), error: calls.error }}
        rowKey={(call) => call.id}
        empty={<Empty title={t.noCalls} />}
        columns={[
          [t.time, (call) => <Time value={call.arrivedAt} />],
          [t.number, (call) => <NumberLink call={call} />],
          [t.source, (call) => t.sources[call.source]],
          [t.desk, (call) => call.desk],
          [t.outcome, (call) => (call.outcome ? t.outcomes[call.outcome] : t.states[call.state])],
          [t.case, (call) => call.case && <Anchor href={href('dispatch', call.case)}>#{call.case}</Anchor>],
          [t.note, (call) => <span className="typed">{call.note}</span>],
          [t.recording, (call) => <span className="typed muted">{call.recording}</span>],
          ['', renderActions],
        ]}
      />
      {calls.hasNextPage && (
        <Button variant="default" mx="auto" onClick={() => void calls.fetchNextPage()}>
          {common.more}
        </Button>
      )}
      {entering && <PaperCallDialog onClose={() => setEntering(false)} />}
    </Page>
  );
}
