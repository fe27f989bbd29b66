import { Anchor, Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useCentre } from '../../core/time/centre';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Page } from '../../core/ui/Page';
import { href } from '../../core/ui/route';
import { Section } from '../../core/ui/Section';
import { Tag } from '../../core/ui/Tag';
import { useStatusTexts } from './texts';

const REFRESH_MS = 15_000;

const useStatus = () =>
  useQuery({
    queryKey: ['status'],
    queryFn: () => get(api.GET('/status')),
    meta: { follows: ['station', 'hospital', 'unit', 'user'] },
    refetchInterval: REFRESH_MS,
    enabled: useCan('viewStatus'),
  });

export function StatusTab() {
  const t = useStatusTexts();
  const { data, error } = useStatus();
  return (
    <Page title={t.status}>
      {data && <SetUp {...data} />}
      <DataTable
        query={{ data: data?.checks, error }}
        rowKey={({ part }) => part}
        empty={null}
        columns={[
          [t.part, ({ part }) => <strong>{t.parts[part]}</strong>],
          [t.health, ({ health }) => <Tag strong={health === 'trouble'}>{t.healths[health]}</Tag>],
          [t.last, ({ time }) => time && <Time value={time} />],
          [
            t.detail,
            ({ detail }) => (
              <span className="typed" lang="en">
                {detail}
              </span>
            ),
          ],
        ]}
      />
    </Page>
  );
}

/** The way from an empty centre to a working one. It goes once all is done. */
function SetUp({ checks, counts }: Schemas['CentreStatus']) {
  const t = useStatusTexts();
  const { demo } = useCentre();
  const isUsed = (part: string) => checks.some((check) => check.part === part && check.health !== 'unused');
  const steps = [
    {
      done: isUsed('map'),
      what: (
        <>
          {t.steps.map} <code>hizir map import province.osm.pbf</code>
        </>
      ),
    },
    ...(['stations', 'hospitals', 'units'] as const).map((kind) => ({
      done: counts[kind] > 0,
      what: <Anchor href={href('fleet', kind)}>{t.steps[kind]}</Anchor>,
    })),
    { done: counts.accounts > 0, what: <Anchor href={href('admin', 'accounts')}>{t.steps.accounts}</Anchor> },
    {
      done: demo || isUsed('backup'),
      what: (
        <>
          {t.steps.backup} <code>hizir serve --backup-folder DIR</code>
        </>
      ),
    },
  ];
  if (steps.every(({ done }) => done)) return null;
  return (
    <Section title={t.setUp}>
      <ol>
        {steps.map(({ done, what }, at) => (
          <li key={at} className="line" style={{ minHeight: 26 }}>
            {at + 1}. {what} {done && <Tag>{t.done}</Tag>}
          </li>
        ))}
      </ol>
    </Section>
  );
}

/** Warns of the centre's own problems in the top bar, for those who can do something about them. */
export function StatusAlarm() {
  const t = useStatusTexts();
  const { data } = useStatus();
  const troubled = data?.checks.filter(({ health }) => health === 'trouble').map(({ part }) => t.parts[part]) ?? [];
  const isNew = data && Math.min(data.counts.units, data.counts.hospitals, data.counts.accounts) === 0;
  if (troubled.length === 0 && !isNew) return null;
  return (
    <Button
      component="a"
      href={href('admin', 'status')}
      variant="default"
      size="compact-xs"
      leftSection={<IconAlertTriangle size={14} className="late" aria-hidden />}
    >
      {troubled.length > 0 ? `${t.healths.trouble}: ${troubled.join(', ')}` : t.toFinish}
    </Button>
  );
}
