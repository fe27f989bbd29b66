import { Button, Group, Text } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { Choice } from '../../core/ui/Choice';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { Notice } from '../../core/ui/Notice';
import { navigate } from '../../core/ui/route';
import { Bar, type Columns, Listing, nameIn } from './parts';
import { PlanMap } from './PlanMap';
import classes from './plans.module.css';
import { type RegionPlace, type RunResults, useFigures } from './queries';
import { lookUp, usePlanTexts } from './texts';

type SitePlan = Schemas['SitePlan'];

export function SitesResult({ plan, places, probabilities }: { plan: SitePlan } & Omit<RunResults, 'results'>) {
  const t = usePlanTexts();
  const { number, share } = useFigures();
  const nameOf = nameIn(places);
  const [scenario, setScenario] = useState('');
  const weigh = (row: { scenario: string }) =>
    scenario ? Number(row.scenario === scenario) : (probabilities[row.scenario] ?? 0);
  const links = useMemo(
    () =>
      plan.assignments
        .filter((row) => row.scenario === scenario)
        .map(({ area, facility }): [string, string] => [area, facility]),
    [plan, scenario],
  );
  const unplacedByArea = Map.groupBy(plan.unplaced, ({ area }) => area);
  const unplaced = [...unplacedByArea]
    .map(([area, rows]) => {
      const count = (triage?: string) =>
        rows.reduce((all, row) => all + (!triage || row.triage === triage ? weigh(row) * row.count : 0), 0);
      return { area, all: count(), count };
    })
    .filter(({ all }) => all > 0)
    .sort((one, other) => other.all - one.all);
  const loadsByFacility = Map.groupBy(plan.loads, ({ facility }) => facility);
  const loads = places
    .filter(({ kind }) => kind === 'hospital')
    .map(({ id, name }) => {
      const sum = (key: 'capacity' | 'unused') =>
        loadsByFacility.get(id)?.reduce((all, row) => all + weigh(row) * row[key], 0) ?? 0;
      return { name, capacity: sum('capacity'), unused: sum('unused') };
    });
  const opened = new Set(plan.opened);
  const sites = places.filter(({ id }) => opened.has(id));

  function signOf({ id, kind }: RegionPlace) {
    if (kind === 'site') return opened.has(id) ? { sign: '▲' } : { sign: '△', faint: true };
    return kind === 'station' ? null : kind === 'area' ? { sign: '●', faint: true } : { sign: '✚' };
  }

  return (
    <>
      {!plan.proven && <Notice warning>{t.notProven}</Notice>}
      {plan.variants.length > 0 && <Variants plan={plan} />}
      <Group align="end" justify="space-between">
        <Choice
          label={t.scenario}
          value={scenario}
          onChange={setScenario}
          options={{ '': t.expected, ...Object.fromEntries(plan.loads.map((row) => [row.scenario, row.scenario])) }}
        />
        <OpenLive sites={sites} />
      </Group>
      <PlanMap places={places} signOf={signOf} links={links} legend={t.siteLegend} />
      <div className={classes.pair}>
        <Listing
          title={t.opened}
          rows={sites}
          columns={[
            [t.name, ({ name }) => name],
            [t.capacity, ({ capacity }) => number(capacity ?? 0)],
          ]}
        />
        <Listing
          title={t.unplaced}
          rows={unplaced}
          columns={[
            [t.area, ({ area }) => nameOf(area)],
            ...['T1', 'T2', 'T3'].map((triage): Columns<(typeof unplaced)[number]>[number] => [
              triage,
              ({ count }) => number(count(triage), 1),
            ]),
            ['Σ', ({ all }) => <Bar share={all / (unplaced[0]?.all ?? 1)}>{number(all, 1)}</Bar>],
          ]}
        />
        <Listing
          title={t.tables.hospitals}
          rows={loads}
          columns={[
            [t.name, ({ name }) => name],
            [t.capacity, ({ capacity }) => number(capacity)],
            [t.unused, ({ capacity, unused }) => <Bar share={unused / capacity}>{number(unused)}</Bar>],
          ]}
        />
        {plan.shortfalls.length > 0 && (
          <Listing
            title={t.shortfalls}
            rows={plan.shortfalls}
            columns={[
              [t.reliability, ({ reliability }) => share(reliability, 1)],
              [t.scenario, (step) => step.scenario],
              [t.missingPlaces, (step) => number(step.places)],
              [t.inHospitals, (step) => number(step.hospitalPlaces)],
              [
                t.outOfReach,
                (step) => (
                  <Text inherit lineClamp={3}>
                    {step.areasOutOfReach.map(nameOf).join(', ') || '–'}
                  </Text>
                ),
              ],
            ]}
          />
        )}
      </div>
    </>
  );
}

function Variants({ plan }: { plan: SitePlan }) {
  const t = usePlanTexts();
  const { number, share } = useFigures();
  const describe = (change: string) =>
    change
      .split('=')
      .map((part) => lookUp({ ...t.parameters, ...t.changes }, part))
      .join(': ');
  const figure =
    (show: (figures: Schemas['Figures']) => string) =>
    ({ figures }: Schemas['Variant']) =>
      figures ? show(figures) : '–';
  return (
    <Listing
      title={t.parameters.study}
      rows={plan.variants}
      columns={[
        [
          t.variant,
          ({ change, trouble }) => (
            <>
              {describe(change)}{' '}
              {trouble && (
                <Text inherit c="dimmed" maw={420} lang="en">
                  {trouble}
                </Text>
              )}
            </>
          ),
        ],
        [t.objective, figure(({ objective }) => number(objective))],
        [
          t.difference,
          figure(({ objective }) => (objective > plan.objective ? '+' : '') + number(objective - plan.objective)),
        ],
        [t.gap, figure(({ gap }) => (gap === null ? '–' : share(gap, 4)))],
        [t.opened, figure(({ opened }) => number(opened.length))],
        [t.reliability, figure(({ reliability }) => share(reliability, 1))],
        [t.unplaced, figure(({ expectedUnplaced }) => number(expectedUnplaced, 1))],
        [t.unevenness, figure(({ unevenness }) => number(unevenness, 2))],
      ]}
    />
  );
}

function OpenLive({ sites }: { sites: RegionPlace[] }) {
  const t = usePlanTexts();
  const [asking, setAsking] = useState(false);
  async function open() {
    for (const { name, lat, lon, capacity } of sites)
      await get(api.POST('/hospitals/field', { body: { name, lat, lon, beds: capacity ?? 0 } }));
    navigate('incidents', 'scene');
  }
  return (
    useCan('commandIncidents') &&
    sites.length > 0 && (
      <>
        <Button variant="default" onClick={() => setAsking(true)}>
          {t.openLive}
        </Button>
        {asking && (
          <ConfirmDialog
            title={t.openLive}
            submitLabel={t.openLive}
            note={t.openLiveNote(sites.length)}
            perform={open}
            onClose={() => setAsking(false)}
          />
        )}
      </>
    )
  );
}
