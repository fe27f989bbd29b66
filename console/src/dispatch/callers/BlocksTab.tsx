import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get, list } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { lookUpNumber } from './lookUp';
import { formatPhone } from './phones';
import { useCallerTexts } from './texts';

/** A block runs out without an event. */
const REFRESH_MS = 30_000;

export function BlocksTab() {
  const t = useCallerTexts();
  const canLift = useCan('blockCallers');
  const blocks = useQuery({
    queryKey: ['blocks'],
    queryFn: () => list((query) => api.GET('/blocks', { params: { query } })),
    meta: { follows: ['caller'] },
    refetchInterval: REFRESH_MS,
  });
  const lift = useAction((id: number) => get(api.DELETE('/blocks/{id}', { params: { path: { id } } })));
  return (
    <Page title={t.blocks}>
      <ProblemNotice error={lift.error} />
      <DataTable
        query={blocks}
        rowKey={(block) => block.id}
        searchText={({ phone, reason }) => `${phone} ${formatPhone(phone).replaceAll(' ', '')} ${reason}`}
        empty={<Empty title={t.noBlocks} />}
        columns={[
          [
            t.number,
            ({ phone }) => (
              <Anchor
                component="button"
                className="timer"
                underline="hover"
                fw={620}
                onClick={() => lookUpNumber(phone)}
              >
                {formatPhone(phone)}
              </Anchor>
            ),
          ],
          [t.reason, (block) => <span className="typed">{block.reason}</span>],
          [t.blockedBy, (block) => block.blockedBy],
          [t.from, (block) => <Time value={block.startsAt} />],
          [t.until, ({ endsAt }) => (endsAt ? <Time value={endsAt} /> : t.forGood)],
          ['', ({ id, phone }) => canLift && <RowButton label={t.lift} row={phone} onClick={() => lift.run(id)} />],
        ]}
      />
    </Page>
  );
}
