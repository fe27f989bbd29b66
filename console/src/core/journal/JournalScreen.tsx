import { Anchor, Button, Code } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api, get } from '../api/client';
import type { JournalEntry } from '../api/types';
import { useAction } from '../api/useAction';
import { Time } from '../time/Time';
import { DataTable } from '../ui/DataTable';
import { Empty } from '../ui/Empty';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { ProblemNotice } from '../ui/ProblemNotice';
import { href } from '../ui/route';
import { useCommonTexts } from '../ui/texts';
import { useJournalTexts } from './texts';
import { useWording } from './useWording';

export function JournalScreen() {
  const t = useJournalTexts();
  const common = useCommonTexts();
  const wording = useWording();
  const verify = useAction(() => get(api.GET('/journal/verification')));
  const journal = useInfiniteQuery({
    queryKey: ['journal'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) => get(api.GET('/journal', { params: { query: { cursor } } })),
    getNextPageParam: (page) => page.next,
    meta: { follows: ['*'] },
    gcTime: 0,
  });
  const verdict = verify.result;

  function renderSubject(entry: JournalEntry) {
    const [kind, id = ''] = entry.subject.split('/');
    return kind === 'case' ? (
      <Anchor href={href('dispatch', id)}>{wording.subject(entry)}</Anchor>
    ) : (
      wording.subject(entry)
    );
  }

  return (
    <Page
      title={t.journal}
      actions={
        <Button aria-busy={verify.pending} onClick={() => verify.run()}>
          {t.verify}
        </Button>
      }
    >
      <ProblemNotice error={verify.error} />
      {verdict?.firstBroken === null && (
        <Notice>
          {t.whole(verdict.entries)} <Code>{verdict.head}</Code>
        </Notice>
      )}
      {verdict?.firstBroken != null && <Notice warning>{t.broken(verdict.firstBroken)}</Notice>}
      <DataTable
        query={{ data: journal.data?.pages.flatMap((page) => page.items), error: journal.error }}
        rowKey={(entry) => entry.seq}
        empty={<Empty title={t.empty} />}
        columns={[
          [t.seq, (entry) => entry.seq],
          [t.time, (entry) => <Time value={entry.time} withDate />],
          [t.actor, (entry) => entry.actor],
          [t.subject, renderSubject],
          [t.action, wording.action],
          [t.details, (entry) => <span title={JSON.stringify(entry.details)}>{wording.details(entry)}</span>],
        ]}
      />
      {journal.hasNextPage && (
        <Button variant="default" mx="auto" onClick={() => void journal.fetchNextPage()}>
          {common.more}
        </Button>
      )}
    </Page>
  );
}
