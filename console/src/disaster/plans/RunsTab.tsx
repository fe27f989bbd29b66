import { Anchor, Button, Checkbox } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { Time } from '../../core/time/Time';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { href, useRoute } from '../../core/ui/route';
import { useHeadlines } from './headlines';
import { type Columns, Listing } from './parts';
import { byId, isUnderWay, type Run, useRuns, resultsQuery } from './queries';
import { RunDialog } from './RunDialog';
import { RunPage } from './RunPage';
import { RunSettings, RunState } from './RunState';
import { usePlanTexts } from './texts';

export function RunsTab() {
  const t = usePlanTexts();
  const [, , id] = useRoute();
  const runs = useRuns();
  const plans = useCan('plan');
  const [starting, setStarting] = useState(false);
  const [removing, setRemoving] = useState<Run>();
  const [compared, setCompared] = useState<number[]>([]);
  const shown = runs.data?.find((run) => String(run.id) === id);
  if (shown) return <RunPage key={shown.id} run={shown} />;
  const toggle = (run: Run) =>
    setCompared(compared.includes(run.id) ? compared.filter((other) => other !== run.id) : [...compared, run.id]);
  return (
    <Page title={t.runs} actions={plans && <Button onClick={() => setStarting(true)}>{t.newRun}</Button>}>
      <DataTable
        query={runs}
        rowKey={(run) => run.id}
        pageSize={20}
        empty={<Empty title={t.noRuns}>{t.noRunsNote}</Empty>}
        columns={[
          [
            t.compare,
            (run) => (
              <Checkbox
                aria-label={`${t.compare}: ${run.id}`}
                disabled={!run.hasResults || isUnderWay(run)}
                checked={compared.includes(run.id)}
                onChange={() => toggle(run)}
              />
            ),
          ],
          [
            t.model,
            (run) => (
              <Anchor href={href('plans', 'runs', run.id)} fw={600}>
                #{run.id} {t.models[run.parameters.model]}
              </Anchor>
            ),
          ],
          [t.region, ({ regionName }) => regionName],
          [t.settings, (run) => <RunSettings run={run} />],
          [t.started, ({ startedAt }) => <Time value={startedAt} />],
          [t.state, (run) => <RunState run={run} />],
          ['', (run) => plans && <RowButton label={t.remove} row={String(run.id)} onClick={() => setRemoving(run)} />],
        ]}
      />
      {compared.length > 0 && <Comparison runs={runs.data?.filter((run) => compared.includes(run.id)) ?? []} />}
      {starting && <RunDialog onClose={() => setStarting(false)} />}
      {removing && (
        <ConfirmDialog
          title={t.reallyRemove(`#${removing.id}`)}
          submitLabel={t.remove}
          perform={() => get(api.DELETE('/runs/{id}', byId(removing.id)))}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Page>
  );
}

function Comparison({ runs }: { runs: Run[] }) {
  const t = usePlanTexts();
  const { ofResults } = useHeadlines();
  const figures = useQueries({ queries: runs.map(resultsQuery) }).map(
    ({ data }) => new Map(data && ofResults(data.results)),
  );
  return (
    <Listing
      title={t.compare}
      rows={[...new Set(figures.flatMap((each) => [...each.keys()]))]}
      columns={[
        [t.response, (label) => label],
        ...runs.map((run, at): Columns<string>[number] => [`#${run.id}`, (label) => figures[at]?.get(label) ?? '–']),
      ]}
    />
  );
}
