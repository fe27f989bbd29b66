import { Anchor, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import type { Span } from './days';
import { NeighbourhoodMap } from './NeighbourhoodMap';
import { ReportPlaceholder, Bar, Card, loaded, Scroller } from './parts';
import classes from './reports.module.css';
import { useReportTexts } from './texts';
import { useNumbers } from './useNumbers';

type Report = Schemas['DiagnosisReport'];

const CODE_START = /^([a-zıİ](\d{0,2}|\d\d\.?\d{0,2}))?$/i;
const TYPING_PAUSE_MS = 400;
const HIDDEN = '<5';

export function DiagnosesReport({ span }: { span: Span }) {
  const t = useReportTexts();
  const { plain } = useNumbers();
  const [typed, setTyped] = useState('');
  const [settled] = useDebouncedValue(typed.trim(), TYPING_PAUSE_MS);
  const code = CODE_START.test(settled) ? settled : '';
  const { data, error } = useQuery({
    queryKey: ['report', 'diagnoses', span, code],
    queryFn: () => get(api.GET('/reports/diagnoses', { params: { query: { ...span, code } } })),
  });
  const most = data?.commonest[0]?.patients ?? 1;
  return (
    <>
      <div className={classes.choice}>
        <TextInput
          label={t.code}
          placeholder={t.anyDiagnosis}
          value={typed}
          error={code !== settled && t.badCode}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <p className="muted">{t.roundingNote}</p>
      </div>
      {!data && <ReportPlaceholder error={error} />}
      {data && (
        <>
          <Card
            title={`${data.code ?? t.anyDiagnosis}: ${data.patients === null ? HIDDEN : plain(data.patients)}`}
            table="diagnoses"
            query={{ ...span, code: data.code ?? '' }}
            wide
          >
            <Neighbourhoods report={data} />
          </Card>
          <Card title={t.commonest} table="commonestDiagnoses" query={span} wide>
            <DataTable
              query={loaded(data.commonest)}
              rowKey={(each) => each.code}
              empty={<Empty title={t.tooFew} />}
              columns={[
                [
                  t.diagnosis,
                  (each) => (
                    <Anchor component="button" ta="left" onClick={() => setTyped(each.code)}>
                      {each.code} {each.name}
                    </Anchor>
                  ),
                ],
                [t.patients, (each) => <Bar length={each.patients / most}>{plain(each.patients)}</Bar>],
              ]}
            />
          </Card>
        </>
      )}
    </>
  );
}

function Neighbourhoods({ report }: { report: Report }) {
  const t = useReportTexts();
  const { plain } = useNumbers();
  const byRate = report.neighbourhoods.some((place) => place.people !== null);
  const places = report.neighbourhoods
    .map((place) => ({
      ...place,
      name: [place.name ?? t.unknownPlace, place.district].filter(Boolean).join(', '),
      value: byRate ? place.perThousand : place.patients,
    }))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  return (
    <div className={classes.mapped}>
      <Scroller>
        <DataTable
          query={loaded(places)}
          rowKey={(place) => place.name}
          empty={<Empty title={t.nothing} />}
          columns={[
            [t.neighbourhood, (place) => place.name],
            [t.patients, ({ patients }) => (patients === null ? HIDDEN : plain(patients))],
            [t.people, ({ people }) => (people === null ? '–' : plain(people))],
            [t.perThousand, ({ perThousand }) => (perThousand === null ? '–' : plain(perThousand))],
            [
              t.commonest,
              ({ commonest }) =>
                commonest.map(({ code, name }) => (
                  <abbr key={code} title={name ?? undefined}>
                    {code}{' '}
                  </abbr>
                )),
            ],
          ]}
        />
      </Scroller>
      <NeighbourhoodMap
        legend={byRate ? t.rateKey : t.countKey}
        dots={places.flatMap(({ point, value, name }) =>
          point && value !== null
            ? {
                point,
                value,
                label: plain(byRate ? Number(value.toPrecision(3)) : value),
                title: `${name}: ${plain(value)}`,
              }
            : [],
        )}
      />
    </div>
  );
}
