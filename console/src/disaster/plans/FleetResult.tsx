import { useMemo } from 'react';
import type { Schemas } from '../../core/api/types';
import { Notice } from '../../core/ui/Notice';
import { useHeadlines } from './headlines';
import { type Columns, Figures, Listing, makeScale, nameIn } from './parts';
import { PlanMap } from './PlanMap';
import classes from './plans.module.css';
import { type RegionPlace, useFigures } from './queries';
import { usePlanTexts } from './texts';

type FleetPlan = Schemas['FleetPlan'];
const BANDS = [1, 5, 9];

interface Props {
  plans: FleetPlan[];
  chosen: number;
  onChoose: (at: number) => void;
}

export function FleetResult({ plans, chosen, onChoose, places }: Props & { places: RegionPlace[] }) {
  const t = usePlanTexts();
  const { number, share } = useFigures();
  const { ofFleetPlan } = useHeadlines();
  const nameOf = nameIn(places);
  const plan = plans[chosen];
  const links = useMemo(
    () => plan?.stations.flatMap(({ station, areas }) => areas.map((area): [string, string] => [area, station])) ?? [],
    [plan],
  );
  if (!plan) return null;

  function signOf({ id, kind }: RegionPlace) {
    if (kind === 'station')
      return { sign: `■ ${plan?.stations.find(({ station }) => station === id)?.ambulances ?? 0}` };
    return kind === 'site' ? null : { sign: kind === 'area' ? '●' : '✚', faint: true };
  }
  function describeBand({ waiting, arrived }: Schemas['Left'], lowest: number) {
    const [left = 0, all = 0] = [waiting, arrived].map((counts) =>
      counts.slice(lowest - 1, lowest + 3).reduce((sum, count) => sum + count),
    );
    return all ? `${number(left)} (${share(left / all)})` : '–';
  }
  const ways: { name: string; waiting?: number; minutes?: number; carried: number; dead?: number }[] = [
    { name: t.thisPlan, ...plan },
    ...(plan.nearest ? [{ name: t.nearest, ...plan.nearest }] : []),
    ...(plan.simulated ? [{ name: t.simulated, carried: plan.simulated.delivered, dead: plan.simulated.dead }] : []),
  ];
  const orNone = (value?: number) => (value === undefined ? '–' : number(value));

  return (
    <>
      <Figures items={[[t.plan, `${chosen + 1} / ${plans.length}`], ...ofFleetPlan(plan)]} />
      {!plan.proven && <Notice warning>{t.notProven}</Notice>}
      <div className={classes.pair}>
        <FrontChart plans={plans} chosen={chosen} onChoose={onChoose} />
        <PlanMap places={places} signOf={signOf} links={links} legend={t.fleetLegend} />
      </div>
      <Notice>{t.pooled}</Notice>
      <div className={classes.pair}>
        <Listing
          title={t.compare}
          rows={ways}
          columns={[
            [t.plan, ({ name }) => name],
            [t.waiting, ({ waiting }) => orNone(waiting)],
            [t.minutes, ({ minutes }) => orNone(minutes)],
            [t.carried, ({ carried }) => number(carried)],
            [t.responses.dead, ({ dead }) => orNone(dead)],
          ]}
        />
        <Listing
          title={t.tables.stations}
          rows={plan.stations}
          columns={[
            [t.name, ({ station }) => nameOf(station)],
            [t.ambulances, ({ ambulances }) => ambulances],
            [t.tables.areas, ({ areas }) => areas.map(nameOf).join(', ') || '–'],
          ]}
        />
        <Listing
          title={t.extras}
          rows={plan.extras}
          columns={[
            [t.scenario, ({ scenario }) => scenario],
            [t.period, ({ period }) => period],
            [t.name, ({ place }) => nameOf(place)],
            [t.ambulances, ({ count }) => count],
          ]}
        />
        <Listing
          title={t.stillWaiting}
          rows={plan.left}
          columns={[
            [t.scenario, ({ scenario }) => scenario],
            [t.period, ({ period }) => period],
            ...BANDS.map((lowest): Columns<Schemas['Left']>[number] => [
              `RPM ${lowest}–${lowest + 3}`,
              (row) => describeBand(row, lowest),
            ]),
          ]}
        />
      </div>
    </>
  );
}

function FrontChart({ plans, chosen, onChoose }: Props) {
  const t = usePlanTexts();
  const { number } = useFigures();
  const x = makeScale(
    plans.map(({ ambulances }) => ambulances),
    85,
    530,
  );
  const y = makeScale(
    plans.map(({ waiting }) => waiting),
    340,
    40,
  );
  const radius = makeScale(
    plans.map(({ minutes }) => Math.sqrt(minutes)),
    4,
    8,
  );
  return (
    <div>
      <svg viewBox="0 0 560 400" className={classes.chart} role="group" aria-label={t.front}>
        <text x={8} y={18}>
          {t.waiting}
        </text>
        <text x={552} y={392} textAnchor="end">
          {t.ambulances}
        </text>
        {y.ticks.map((tick) => (
          <g key={tick} transform={`translate(0 ${y.place(tick)})`}>
            <line x1={66} x2={548} />
            <text x={60} dy={4} textAnchor="end">
              {number(tick)}
            </text>
          </g>
        ))}
        {x.ticks.map((tick) => (
          <text key={tick} x={x.place(tick)} y={370} textAnchor="middle">
            {number(tick)}
          </text>
        ))}
        {plans.map((plan, at) => (
          <circle
            key={at}
            role="button"
            tabIndex={0}
            aria-pressed={at === chosen}
            cx={x.place(plan.ambulances)}
            cy={y.place(plan.waiting)}
            r={radius.place(Math.sqrt(plan.minutes))}
            onClick={() => onChoose(at)}
            onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onChoose(at)}
          >
            <title>{`${t.plan} ${at + 1}: ${t.ambulances} ${number(plan.ambulances, 1)}, ${t.minutes} ${number(plan.minutes)}`}</title>
          </circle>
        ))}
      </svg>
      <small className="muted">{t.front}</small>
    </div>
  );
}
