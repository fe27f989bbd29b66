import { Button, Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { Elapsed } from '../../core/time/Elapsed';
import { formatDuration } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { ignoreSecondClick } from '../../core/ui/clicks';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { Section } from '../../core/ui/Section';
import { Tag } from '../../core/ui/Tag';
import { useFields } from '../../core/ui/useFields';
import { useHospitals, useUnits } from '../../resources/fleet/queries';
import { ClassMark } from './ClassMark';
import { IncidentFrame } from './IncidentFrame';
import classes from './incidents.module.css';
import { type Incident, type Move, incidentPath, usePlaceNames, useTransportPlan } from './queries';
import { TagLink } from './TagLink';
import { useIncidentTexts } from './texts';

type Choosing = Pick<Move, 'tag' | 'unit' | 'hospital'>;

const accept = (id: number, { tag, unit, hospital }: Choosing) =>
  get(api.POST('/incidents/{id}/transports', { ...incidentPath(id), body: { tag, unit, hospital } }));

export const TransportTab = () => <IncidentFrame View={Transport} />;

function Transport({ incident }: { incident: Incident }) {
  const t = useIncidentTexts();
  const language = useLanguage();
  const nameOf = usePlaceNames();
  const commands = useCan('commandIncidents') && !incident.closedAt;
  const { data, error } = useTransportPlan(incident.id);
  const [choosing, setChoosing] = useState<Choosing>();
  const { rule, carryT3 } = incident;
  const setRules = useAction((change: Partial<Incident>) =>
    get(api.PUT('/incidents/{id}/rules', { ...incidentPath(incident.id), body: { rule, carryT3, ...change } })),
  );
  const send = useAction(async (moves: Move[]) => {
    for (const move of moves) await accept(incident.id, move);
  });
  const who: [string, (move: Move) => ReactNode][] = [
    [t.tag, ({ tag }) => <TagLink casualty={{ tag, incident: incident.id }} />],
    [t.class, ({ triage }) => <ClassMark triage={triage} />],
    [`RPM (${t.estimate})`, ({ estimatedRpm }) => estimatedRpm ?? '–'],
    [t.waited, ({ assessedAt }) => <Elapsed since={assessedAt} />],
  ];
  return (
    <Stack gap="sm" className={classes.body} onClickCapture={ignoreSecondClick}>
      {commands && (
        <Group align="end">
          <Choice label={t.rule} options={t.rules} value={rule} onChange={(next) => setRules.run({ rule: next })} />
          <Checkbox
            label={t.carryT3}
            mb={6}
            mr="auto"
            checked={carryT3}
            onChange={() => setRules.run({ carryT3: !carryT3 })}
          />
          <Button variant="default" onClick={() => setChoosing({ tag: '', unit: '', hospital: '' })}>
            {t.sendOther}
          </Button>
          <Button disabled={!data?.items.length} aria-busy={send.pending} onClick={() => send.run(data?.items ?? [])}>
            {t.sendAll}
          </Button>
        </Group>
      )}
      <ProblemNotice error={send.error ?? setRules.error} />
      {data && data.unreachable.length > 0 && (
        <Notice warning>
          {t.unreachable} {data.unreachable.join(', ')}
        </Notice>
      )}
      <DataTable
        query={{ data: data?.items, error }}
        rowKey={({ tag }) => tag}
        empty={<Empty title={t.noMoves}>{t.noMovesNote}</Empty>}
        columns={[
          ...who,
          [t.unit, ({ unit }) => <strong>{unit}</strong>],
          [t.toScene, ({ secondsToScene }) => formatDuration(secondsToScene, language)],
          [
            t.places.hospital,
            ({ hospital, bedAssumed }) => (
              <>
                {nameOf({ place: 'hospital', placeId: hospital })} {bedAssumed && <Tag strong>{t.bedAssumed}</Tag>}
              </>
            ),
          ],
          [t.toHospital, ({ secondsToHospital }) => formatDuration(secondsToHospital, language)],
          ['', (move) => commands && <RowButton label={t.send} row={move.tag} onClick={() => send.run([move])} />],
        ]}
      />
      {rule === 'saveMost' && (
        <Section title={t.passedOver}>
          <span className="muted">{t.saveMostNote}</span>
          <DataTable
            query={{ data: data?.passedOver, error: null }}
            rowKey={({ tag }) => tag}
            empty={<Empty title={t.nobodyPassedOver} />}
            columns={[
              ...who,
              [
                '',
                (move) =>
                  commands && <RowButton label={t.sendOther} row={move.tag} onClick={() => setChoosing(move)} />,
              ],
            ]}
          />
        </Section>
      )}
      {choosing && <MoveDialog incident={incident.id} initial={choosing} onClose={() => setChoosing(undefined)} />}
    </Stack>
  );
}

function MoveDialog({ incident, initial, onClose }: { incident: number; initial: Choosing; onClose: () => void }) {
  const t = useIncidentTexts();
  const fields = useFields(initial);
  const free = useUnits().data?.filter(({ status }) => status === 'available' || status === 'returning');
  const hospitals = useHospitals().data;
  const send = useAction(() => accept(incident, fields.values), onClose);
  return (
    <FormDialog title={t.sendOther} submitLabel={t.send} action={send} onClose={onClose}>
      <TextInput label={t.tag} required data-autofocus {...fields.text('tag')} />
      <RecordSelect
        label={t.unit}
        records={free}
        value={fields.values.unit}
        onChange={(unit) => fields.set({ unit: unit ?? '' })}
      />
      <RecordSelect
        label={t.places.hospital}
        records={hospitals}
        value={fields.values.hospital}
        onChange={(hospital) => fields.set({ hospital: hospital ?? '' })}
      />
    </FormDialog>
  );
}
