import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Form } from '../../core/ui/Form';
import { Page } from '../../core/ui/Page';
import { useFields } from '../../core/ui/useFields';
import { ClassMark, Score } from './ClassMark';
import { IncidentFrame } from './IncidentFrame';
import classes from './incidents.module.css';
import { type Casualty, type Incident, useCasualties, usePlaceNames } from './queries';
import { TagLink } from './TagLink';
import { useIncidentTexts } from './texts';

export const CasualtiesTab = () => <IncidentFrame View={Casualties} />;

function useColumns(): [string, (who: Casualty) => ReactNode][] {
  const t = useIncidentTexts();
  return [
    [t.tag, (who) => <TagLink casualty={who} />],
    [t.class, (who) => <ClassMark {...who} />],
    ['RPM', (who) => <Score {...who} />],
    [t.place, usePlaceNames()],
    [t.firstSeen, ({ firstSeenAt }) => <Time value={firstSeenAt} />],
  ];
}

function Casualties({ incident }: { incident: Incident }) {
  const t = useIncidentTexts();
  const nameOf = usePlaceNames();
  return (
    <Stack gap="sm" className={classes.body}>
      <DataTable
        query={useCasualties(incident.id)}
        rowKey={({ id }) => id}
        searchText={(who) => [who.tag, who.triage, nameOf(who)].join(' ')}
        pageSize={100}
        empty={<Empty title={t.noCasualties} />}
        columns={useColumns()}
      />
    </Stack>
  );
}

export function EnquiriesTab() {
  const t = useIncidentTexts();
  const columns = useColumns();
  const fields = useFields({ words: '' });
  const search = useAction(() => get(api.GET('/enquiries', { params: { query: fields.values } })));
  return (
    <Page title={t.enquiries}>
      <Form action={search} submitLabel={t.search}>
        <TextInput
          label={t.searchWords}
          description={t.searchNote}
          maw={480}
          required
          autoFocus
          {...fields.text('words')}
        />
      </Form>
      {search.result && (
        <DataTable
          query={{ data: search.result.items, error: null }}
          rowKey={({ id }) => id}
          empty={<Empty title={t.notFound} />}
          columns={[
            [t.personName, ({ name }) => name ?? '–'],
            [t.featuresShort, ({ features }) => features ?? '–'],
            ...columns,
          ]}
        />
      )}
    </Page>
  );
}
