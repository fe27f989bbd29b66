import { Button, Group, SimpleGrid, TextInput } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { useCentre } from '../../core/time/centre';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { createStore, useStore } from '../../core/ui/store';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { findEnd, findStart } from '../reports/days';
import { Hits } from './Hits';
import { useSearchTexts } from './texts';

const BLANK = { name: '', identity: '', phone: '', diagnosis: '', neighbourhood: '', address: '', first: '', last: '' };
const PAGE_SIZE = 50;

/** The last search outlasts a visit to a result. It names patients, so it stays out of the URL and of storage. */
const asked = createStore<{ terms: typeof BLANK; atMs: number } | null>(null);

export function SearchTab() {
  const t = useSearchTexts();
  const common = useCommonTexts();
  const { timeZone } = useCentre();
  const question = useStore(asked);
  const fields = useFields(question?.terms ?? BLANK);
  const { first, last, ...words } = question?.terms ?? BLANK;
  const query = { ...words, from: findStart(first, timeZone), to: findEnd(last, timeZone), limit: PAGE_SIZE };
  const search = useInfiniteQuery({
    queryKey: ['search', query, question?.atMs],
    enabled: question !== null,
    staleTime: Infinity,
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) => get(api.GET('/search', { params: { query: { ...query, cursor } } })),
    getNextPageParam: (page) => page.next,
  });
  const hits = search.data?.pages.flatMap((page) => page.items);

  return (
    <Page title={t.title}>
      <form
        role="search"
        autoComplete="off"
        onSubmit={(event) => {
          event.preventDefault();
          asked.set({ terms: fields.values, atMs: Date.now() });
        }}
      >
        <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
          {(Object.keys(BLANK) as (keyof typeof BLANK)[]).map((term) => (
            <TextInput
              key={term}
              label={t.terms[term]}
              type={term === 'first' || term === 'last' ? 'date' : 'text'}
              {...fields.text(term)}
            />
          ))}
        </SimpleGrid>
        <Group gap="xs" mt="sm">
          <Button type="submit" aria-busy={search.isFetching}>
            {t.search}
          </Button>
          <Button
            variant="default"
            onClick={() => {
              fields.set(BLANK);
              asked.set(null);
            }}
          >
            {t.clear}
          </Button>
          <span className="muted" role="status">
            {search.isLoading ? common.loading : hits ? t.found(hits.length, search.hasNextPage) : t.hint}
          </span>
        </Group>
      </form>
      <ProblemNotice error={search.error} />
      {hits && <Hits hits={hits} />}
      {search.hasNextPage && (
        <Button variant="default" mx="auto" onClick={() => void search.fetchNextPage()}>
          {common.more}
        </Button>
      )}
    </Page>
  );
}
