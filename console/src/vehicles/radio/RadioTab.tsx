import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas, Unit } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { secondsSince, useClock } from '../../core/time/clock';
import { formatDuration } from '../../core/time/format';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { useUnits } from '../../resources/fleet/queries';
import { useRadioTexts } from './texts';

type Radio = Schemas['Radio'];
type BaseStation = Schemas['BaseStation'];

/** Radios answer too often for an event each, so their state is polled. */
const REFRESH_MS = 5000;

export function RadioTab() {
  const t = useRadioTexts();
  const common = useCommonTexts();
  const canEdit = useCan('editFleet');
  const units = useUnits();
  const network = useQuery({
    queryKey: ['radio'],
    queryFn: () => get(api.GET('/radio')),
    meta: { follows: ['radio'] },
    refetchInterval: REFRESH_MS,
  });
  const [editing, setEditing] = useState<Unit>();
  const radios = new Map(network.data?.radios.map((radio) => [radio.unit, radio]));

  return (
    <>
      <ProblemNotice error={network.error} />
      {network.data && <Bases bases={network.data.bases} />}
      <DataTable
        query={units}
        rowKey={(unit) => unit.id}
        searchText={(unit) => `${unit.id} ${unit.name} ${radios.get(unit.id)?.radioId ?? ''}`}
        empty={<Empty title={t.noUnits} />}
        columns={[
          [t.unit, (unit) => <strong>{unit.name}</strong>],
          [t.radioId, (unit) => radios.get(unit.id)?.radioId],
          [t.lastHeard, (unit) => <LastHeard radio={radios.get(unit.id)} />],
          [
            '',
            (unit) =>
              canEdit &&
              network.data && <RowButton label={common.edit} row={unit.name} onClick={() => setEditing(unit)} />,
          ],
        ]}
      />
      {editing && <RadioEditor unit={editing} radio={radios.get(editing.id)} onClose={() => setEditing(undefined)} />}
    </>
  );
}

function Bases({ bases }: { bases: BaseStation[] }) {
  const t = useRadioTexts();
  if (bases.length === 0) return <Notice>{t.noBase}</Notice>;
  return bases.map(({ username, alive, seenAt }) => (
    <Notice key={username} warning={!alive}>
      {alive ? t.baseAlive : t.baseSilent}: {username}{' '}
      {!alive && (
        <span aria-live="off">
          (<Ago time={seenAt} />)
        </span>
      )}
    </Notice>
  ));
}

function LastHeard({ radio }: { radio: Radio | undefined }) {
  const t = useRadioTexts();
  if (!radio) return null;
  return (
    <>
      {radio.heardAt ? <Ago time={radio.heardAt} /> : t.neverHeard} {radio.emergency && <Tag strong>{t.emergency}</Tag>}
    </>
  );
}

function Ago({ time }: { time: string }) {
  const t = useRadioTexts();
  const language = useLanguage();
  const age = useClock((now) => formatDuration(secondsSince(time, now), language));
  return `${age} ${t.ago}`;
}

function RadioEditor({ unit, radio, onClose }: { unit: Unit; radio: Radio | undefined; onClose: () => void }) {
  const t = useRadioTexts();
  const fields = useFields({ radioId: String(radio?.radioId ?? '') });
  const typed = fields.values.radioId.trim();
  const params = { path: { id: unit.id } };
  const save = useAction(async () => {
    if (typed) await get(api.PUT('/units/{id}/radio', { params, body: { radioId: Number(typed) } }));
    else await get(api.DELETE('/units/{id}/radio', { params }));
  }, onClose);
  return (
    <FormDialog title={unit.name} action={save} onClose={onClose}>
      <TextInput
        label={t.radioId}
        description={t.radioIdHint}
        inputMode="numeric"
        data-autofocus
        {...fields.text('radioId')}
      />
    </FormDialog>
  );
}
