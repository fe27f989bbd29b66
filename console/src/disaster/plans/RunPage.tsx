import { Anchor, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Download } from '../../core/ui/Download';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { FleetResult } from './FleetResult';
import { useHeadlines } from './headlines';
import { Figures } from './parts';
import { resultsQuery, type Run } from './queries';
import { RunSettings, RunState } from './RunState';
import { SimulationResult } from './SimulationResult';
import { SitesResult } from './SitesResult';
import { usePlanTexts } from './texts';

export function RunPage({ run }: { run: Run }) {
  const t = usePlanTexts();
  const { data, error } = useQuery(resultsQuery(run));
  const { ofResults } = useHeadlines();
  const [chosen, choose] = useState(0);
  const { sites, ambulances, simulate } = data?.results ?? {};
  const files = { xlsx: 'XLSX', geojson: 'GeoJSON', html: t.report };
  return (
    <Page
      title={`${t.models[run.parameters.model]} · ${run.regionName}`}
      actions={
        <>
          {data &&
            Object.entries(files).map(([kind, label]) => (
              <Download
                key={kind}
                label={label}
                path={`/runs/${run.id}/results.${kind}`}
                query={{ plan: chosen + 1 }}
              />
            ))}
          <Anchor href={href('plans', 'runs')}>{t.back}</Anchor>
        </>
      }
    >
      <Group gap="xs">
        <RunState run={run} />
        <RunSettings run={run} />
      </Group>
      {run.trouble && (
        <Notice warning>
          <span lang="en">{run.trouble}</span>
        </Notice>
      )}
      <ProblemNotice error={error} />
      {ambulances?.complete === false && <Notice warning>{t.cutShort}</Notice>}
      {data && !ambulances && <Figures items={ofResults(data.results)} />}
      {data && sites && <SitesResult plan={sites} places={data.places} probabilities={data.probabilities} />}
      {data && ambulances && (
        <FleetResult plans={ambulances.points} places={data.places} chosen={chosen} onChoose={choose} />
      )}
      {simulate && <SimulationResult findings={simulate} />}
    </Page>
  );
}
