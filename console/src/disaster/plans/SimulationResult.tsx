import { Box } from '@mantine/core';
import { useState } from 'react';
import type { Schemas } from '../../core/api/types';
import { Choice } from '../../core/ui/Choice';
import { Section } from '../../core/ui/Section';
import { useIncidentTexts } from '../incidents/texts';
import { Bar, type Columns, Listing, makeScale } from './parts';
import classes from './plans.module.css';
import { useFigures } from './queries';
import { lookUp, usePlanTexts } from './texts';

type Trial = Schemas['Trial'];
const FACTORS = ['ambulances', 'rpmPriority', 'leaveT3', 'hospitalRule'] as const;
type Factor = (typeof FACTORS)[number];

/** The trials are in standard order: each factor's level is one bit of a trial's number. */
const levelOf = (trial: number, factor: Factor) => (trial >> FACTORS.indexOf(factor)) & 1;

function measure(trial: Trial, response: string) {
  if (response === 'dead' || response === 'delivered') return trial[response];
  return trial.classes[response === 't1Minutes' ? 0 : 1]?.minutesToHospital?.mean ?? 0;
}

export function SimulationResult({ findings: { scenarios, analyses, rules } }: { findings: Schemas['Findings'] }) {
  const t = usePlanTexts();
  const incidents = useIncidentTexts();
  const { number, spread } = useFigures();
  const [response, setResponse] = useState('dead');
  const effects = analyses.find((analysis) => analysis.response === response)?.effects ?? [];
  const nameLevel = (factor: Factor, level: number) =>
    factor === 'ambulances' ? String(scenarios[level]?.ambulances) : level ? t.yes : t.no;
  const pairs = FACTORS.flatMap((first, at) => FACTORS.slice(at + 1).map((second) => [first, second] as const));
  const meanOf = (first: Factor, across: number, second: Factor, line: number) =>
    scenarios.reduce(
      (sum, trial, at) =>
        sum + (levelOf(at, first) === across && levelOf(at, second) === line ? measure(trial, response) / 4 : 0),
      0,
    );
  const y = makeScale(
    pairs.flatMap(([first, second]) => [0, 1, 2, 3].map((corner) => meanOf(first, corner & 1, second, corner >> 1))),
    118,
    28,
  );
  const times = (at: number): Columns<Trial>[number] => [
    `T${at + 1} ${t.minutes}`,
    ({ classes: all }) =>
      all[at]?.minutesToHospital ? `${number(all[at].minutesToHospital.mean)} (${number(all[at].delivered)})` : '–',
  ];
  return (
    <>
      {rules.length > 0 && (
        <Listing
          title={t.liveRules}
          rows={rules}
          columns={[
            [t.factors.ambulances, ({ ambulances }) => ambulances],
            [incidents.rule, ({ order }) => lookUp(incidents.rules, order)],
            [t.responses.dead, ({ dead }) => spread(dead)],
            [t.bestOfReport, ({ deadUnderBestOfReport }) => number(deadUnderBestOfReport, 1)],
            [t.saved, ({ saved }) => spread(saved)],
          ]}
        />
      )}
      <Listing
        title={t.sixteen}
        rows={scenarios}
        columns={[
          ...FACTORS.map((factor): Columns<Trial>[number] => [
            t.factors[factor],
            (trial) => nameLevel(factor, levelOf(scenarios.indexOf(trial), factor)),
          ]),
          [
            t.responses.dead,
            (trial) => (
              <Bar share={trial.dead / Math.max(...scenarios.map(({ dead }) => dead))}>{spread(trial.spread.dead)}</Bar>
            ),
          ],
          [t.responses.delivered, (trial) => spread(trial.spread.delivered)],
          [t.stillThere, ({ waiting }) => number(waiting)],
          [t.inTransit, ({ inTransit }) => number(inTransit)],
          ...[0, 1, 2].map(times),
        ]}
      />
      <small className="muted">{t.survivors}</small>
      <Box w={240}>
        <Choice
          label={t.response}
          value={response}
          onChange={setResponse}
          options={Object.fromEntries(analyses.map((each) => [each.response, lookUp(t.responses, each.response)]))}
        />
      </Box>
      <div className={classes.pair}>
        <Listing
          title={t.effects}
          rows={effects}
          columns={[
            [t.variant, ({ factors }) => factors.map((factor) => lookUp(t.factors, factor)).join(' × ')],
            [
              t.effect,
              ({ effect }) => <Bar share={Math.abs(effect / (effects[0]?.effect ?? 1))}>{number(effect, 1)}</Bar>,
            ],
            ['F', ({ f }) => (f === null ? '–' : number(f, 1))],
            ['p', ({ p }) => (p === null ? '–' : p < 0.001 ? `<${number(0.001, 3)}` : number(p, 3))],
          ]}
        />
        <Section title={t.interactions}>
          <div className={classes.multiples}>
            {pairs.map(([first, second]) => (
              <svg
                key={first + second}
                viewBox="0 0 270 160"
                className={classes.chart}
                role="img"
                aria-label={`${t.factors[first]} × ${t.factors[second]}`}
              >
                {y.ticks.map((tick) => (
                  <text key={tick} x={40} y={y.place(tick) + 4} textAnchor="end">
                    {number(tick)}
                  </text>
                ))}
                <text x={262} y={15} textAnchor="end">
                  {t.factors[second]}: ┄ {nameLevel(second, 0)}, ─ {nameLevel(second, 1)}
                </text>
                <text x={150} y={152} textAnchor="middle">
                  {t.factors[first]}
                </text>
                {[0, 1].map((level) => (
                  <g key={level}>
                    <text x={65 + 170 * level} y={138} textAnchor="middle">
                      {nameLevel(first, level)}
                    </text>
                    <polyline
                      strokeDasharray={level ? undefined : 3}
                      points={[0, 1]
                        .map((across) => `${65 + 170 * across},${y.place(meanOf(first, across, second, level))}`)
                        .join(' ')}
                    />
                  </g>
                ))}
              </svg>
            ))}
          </div>
        </Section>
      </div>
    </>
  );
}
