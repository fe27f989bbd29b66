import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCan } from '../../core/access/session';
import type { Schemas } from '../../core/api/types';
import { Elapsed } from '../../core/time/Elapsed';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { Tag } from '../../core/ui/Tag';
import { ConditionChoice } from '../../resources/hospitals/ConditionChoice';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { ClassMark, Score } from './ClassMark';
import { IncidentFrame } from './IncidentFrame';
import classes from './incidents.module.css';
import { type Incident, useBoard, usePlaceNames } from './queries';
import { TagLink } from './TagLink';
import { useIncidentTexts } from './texts';

const CLASSES = ['t1', 't2', 't3', 't4', 'unassessed'] as const;

export const BoardTab = () => <IncidentFrame View={Board} />;

function Board({ incident }: { incident: Incident }) {
  const t = useIncidentTexts();
  const nameOf = usePlaceNames();
  const { data, error } = useBoard(incident.id);
  const places = data?.places.map((count) => ({ ...count, name: nameOf(count) })) ?? [];
  const sum = (key: (typeof CLASSES)[number]) => places.reduce((all, count) => all + count[key], 0);
  const total = {
    name: t.total,
    t1: sum('t1'),
    t2: sum('t2'),
    t3: sum('t3'),
    t4: sum('t4'),
    unassessed: sum('unassessed'),
  };
  const count = (row: typeof total, value: number) => (row === total ? <strong>{value}</strong> : value || '–');
  return (
    <Stack gap="sm" className={classes.body}>
      <ProblemNotice error={error} />
      {data && data.needAssessment.length > 0 && (
        <Notice warning>
          {t.needAssessment}
          {data.needAssessment.map((who) => (
            <div key={who.id}>
              <TagLink casualty={who} /> <ClassMark {...who} /> {nameOf(who)}
            </div>
          ))}
        </Notice>
      )}
      <div className={classes.columns}>
        <Stack gap="md">
          <Section title={t.byPlace}>
            <DataTable
              query={{ data: data && (places.length ? [...places, total] : []), error: null }}
              rowKey={({ name }) => name}
              empty={<Empty title={t.noCasualties} />}
              columns={[
                [t.place, (row) => (row === total ? <strong>{row.name}</strong> : row.name)],
                ...CLASSES.map((key): [string, (row: typeof total) => ReactNode] => [
                  key === 'unassessed' ? t.unassessed : key.toUpperCase(),
                  (row) => count(row, row[key]),
                ]),
              ]}
            />
          </Section>
          <HospitalLoads loads={data?.hospitals} />
        </Stack>
        <Section title={t.longest}>
          <DataTable
            query={{ data: data?.longestWaiting, error: null }}
            rowKey={({ id }) => id}
            empty={<Empty title={t.nobodyWaits} />}
            columns={[
              [t.tag, (who) => <TagLink casualty={who} />],
              [t.class, (who) => <ClassMark triage={who.triage} />],
              ['RPM', (who) => <Score {...who} />],
              [t.place, nameOf],
              [t.waited, ({ firstSeenAt }) => <Elapsed since={firstSeenAt} />],
              [t.held, ({ unit }) => unit ?? '–'],
            ]}
          />
        </Section>
      </div>
    </Stack>
  );
}

function HospitalLoads({ loads }: { loads: Schemas['HospitalLoad'][] | undefined }) {
  const t = useIncidentTexts();
  const hospitals = useHospitalTexts();
  const marks = useCan('updateBeds');
  return (
    <Section title={t.hospitals}>
      <DataTable
        query={{ data: loads, error: null }}
        rowKey={({ id }) => id}
        empty={null}
        columns={[
          [
            t.places.hospital,
            ({ name, field, accepting }) => (
              <>
                {name} {field && <Tag>{t.field}</Tag>} {!accepting && <Tag strong>{t.diverting}</Tag>}
              </>
            ),
          ],
          [t.admitted, ({ admitted }) => admitted],
          [t.held, ({ held }) => held],
          [t.free, ({ freeBeds }) => freeBeds ?? <span className="muted">{t.unknown}</span>],
          [
            hospitals.condition,
            (load) => (marks ? <ConditionChoice hospital={load} /> : hospitals.conditions[load.condition]),
          ],
        ]}
      />
    </Section>
  );
}
