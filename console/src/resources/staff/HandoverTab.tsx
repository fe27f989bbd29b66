import { Button, Paper, SimpleGrid, Stack, Textarea, Title } from '@mantine/core';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useMe } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { useDraftFields } from '../../core/ui/drafts';
import { Empty } from '../../core/ui/Empty';
import { Form } from '../../core/ui/Form';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { OpenWorkList } from './OpenWorkList';
import { useStaffTexts } from './texts';

export function HandoverTab() {
  const t = useStaffTexts();
  const common = useCommonTexts();
  const work = useQuery({
    queryKey: ['openWork'],
    queryFn: () => get(api.GET('/open-work')),
    meta: { follows: ['*'] },
  });
  const handovers = useInfiniteQuery({
    queryKey: ['handovers'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) => get(api.GET('/handovers', { params: { query: { cursor, limit: 10 } } })),
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    meta: { follows: ['handover'] },
  });
  const fields = useDraftFields('handover', { note: '' });
  const handOver = useAction(() => get(api.POST('/handovers', { body: fields.values })), fields.clear);
  return (
    <Page title={t.handover}>
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
        <Paper component="section" aria-label={t.openNow} withBorder p="sm">
          <Title order={2} mb="xs">
            {t.openNow}
          </Title>
          <ProblemNotice error={work.error} />
          {work.data && <OpenWorkList work={work.data} />}
        </Paper>
        <Stack gap="sm">
          <Paper withBorder p="sm">
            <Form action={handOver} submitLabel={t.handOver}>
              <Textarea label={t.note} description={t.noteHint} autosize minRows={3} {...fields.text('note')} />
            </Form>
          </Paper>
          <Title order={2}>{t.handovers}</Title>
          <ProblemNotice error={handovers.error} />
          {handovers.data?.length === 0 && <Empty title={t.noHandovers} />}
          {handovers.data?.map((handover) => (
            <Handover key={handover.id} handover={handover} />
          ))}
          {handovers.hasNextPage && (
            <Button variant="default" onClick={() => void handovers.fetchNextPage()}>
              {common.more}
            </Button>
          )}
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function Handover({ handover }: { handover: Schemas['Handover'] }) {
  const t = useStaffTexts();
  const { id, handedBy, handedAt, note, openWork, acceptedBy, acceptedAt } = handover;
  const isOwn = useMe().username === handedBy;
  const [unfolded, setUnfolded] = useState(false);
  const accept = useAction(() => get(api.POST('/handovers/{id}/acceptance', { params: { path: { id } } })));
  return (
    <Paper component="article" withBorder p="sm">
      <Stack gap={6}>
        <div className="line">
          <strong>{handedBy}</strong> <Time value={handedAt} withDate />
          <span className="line end">
            {acceptedAt ? (
              <span className="muted">
                {t.acceptedBy}: {acceptedBy} · <Time value={acceptedAt} />
              </span>
            ) : (
              <Tag strong>{t.unaccepted}</Tag>
            )}
            {!acceptedAt && !isOwn && <Button onClick={() => accept.run()}>{t.accept}</Button>}
          </span>
        </div>
        <ProblemNotice error={accept.error} />
        {note && <div className="typed">{note}</div>}
        <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
          <summary>{t.openThen}</summary>
          {unfolded && <OpenWorkList work={openWork} />}
        </details>
      </Stack>
    </Paper>
  );
}
