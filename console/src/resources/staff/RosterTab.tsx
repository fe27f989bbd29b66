import { Button, Group, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get, list } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { byName } from '../../core/i18n/turkish';
import { ImportButton } from '../../core/imports/ImportDialog';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { fromWallTime, toWallTime } from '../../core/time/format';
import { Time } from '../../core/time/Time';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { placeRefusal } from '../../core/ui/refusals';
import { useRoute } from '../../core/ui/route';
import { useFields } from '../../core/ui/useFields';
import { nameOf, useUnits } from '../fleet/queries';
import { type RosterEntry, useStaff } from './queries';
import { useStaffTexts } from './texts';

const DAY_MS = 86_400_000;

/** A person's own roster opens on this many days before and after today. */
const PERSON_SPAN_DAYS = 30;

function addDays(day: string, days: number) {
  const epochMs = Date.parse(day) + days * DAY_MS;
  return Number.isNaN(epochMs) ? '' : new Date(epochMs).toISOString().slice(0, 10);
}

/** Who was in which vehicle on some days, and where a person served. */
export function RosterTab() {
  const t = useStaffTexts();
  const { timeZone } = useCentre();
  const units = useUnits().data;
  const staff = useStaff().data;
  const canEdit = useCan('editRosters');
  const linked = useRoute()[2];
  const filter = useFields(() => {
    const today = toWallTime(nowMs(), timeZone).slice(0, 10);
    const span = linked ? PERSON_SPAN_DAYS : 0;
    const person = linked ? decodeURIComponent(linked) : null;
    return { firstDay: addDays(today, -span), lastDay: addDays(today, span), unit: null as string | null, person };
  });
  const { firstDay, lastDay, unit, person } = filter.values;
  const query = {
    from: fromWallTime(`${firstDay}T00:00`, timeZone) ?? '',
    to: fromWallTime(`${addDays(lastDay, 1)}T00:00`, timeZone) ?? '',
    unit: unit ?? undefined,
    person: person ?? undefined,
  };
  const shifts = useQuery({
    queryKey: ['shifts', query],
    queryFn: () => list((page) => api.GET('/shifts', { params: { query: { ...page, ...query } } })),
    meta: { follows: ['shift', 'person'] },
    enabled: Boolean(query.from && query.to),
  });
  const sorted = shifts.data?.toSorted(
    (a, b) => a.startsAt.localeCompare(b.startsAt) || byName({ name: a.unit }, { name: b.unit }) || byName(a, b),
  );
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<RosterEntry>();
  const optional = { required: false, clearable: true, placeholder: t.all };

  // One day stays one day when it is moved.
  const moveFirstDay = (day: string) => filter.set({ firstDay: day, lastDay: lastDay === firstDay ? day : lastDay });

  return (
    <Page
      title={t.roster}
      actions={
        canEdit && (
          <>
            <ImportButton kind="shifts" title={t.roster} />
            <Button leftSection={<IconPlus size={15} />} onClick={() => setAdding(true)}>
              {t.addShift}
            </Button>
          </>
        )
      }
    >
      <Group gap="xs">
        <TextInput
          type="date"
          label={t.firstDay}
          value={firstDay}
          onChange={(event) => moveFirstDay(event.currentTarget.value)}
        />
        <TextInput type="date" label={t.lastDay} min={firstDay} {...filter.text('lastDay')} />
        <RecordSelect label={t.unit} records={units} {...optional} {...filter.value('unit')} />
        <RecordSelect label={t.person} records={staff} {...optional} {...filter.value('person')} />
      </Group>
      <DataTable
        query={{ data: sorted, error: shifts.error }}
        rowKey={({ id }) => id}
        empty={<Empty title={t.noShifts} />}
        columns={[
          [t.unit, (shift) => <strong>{nameOf(units, shift.unit)}</strong>],
          [t.name, ({ name }) => name],
          [t.title, ({ title }) => title],
          [t.startsAt, ({ startsAt }) => <Time value={startsAt} withDate />],
          [t.endsAt, ({ endsAt }) => <Time value={endsAt} withDate />],
          [
            '',
            (shift) => canEdit && <RowButton label={t.remove} row={shift.name} onClick={() => setRemoving(shift)} />,
          ],
        ]}
      />
      {adding && <ShiftDialog day={firstDay} unit={unit} person={person} onClose={() => setAdding(false)} />}
      {removing && <RemovalDialog shift={removing} onClose={() => setRemoving(undefined)} />}
    </Page>
  );
}

function ShiftDialog({
  day,
  onClose,
  ...who
}: {
  day: string;
  unit: string | null;
  person: string | null;
  onClose: () => void;
}) {
  const t = useStaffTexts();
  const { timeZone } = useCentre();
  const fields = useFields({ ...who, startsAt: `${day}T08:00`, endsAt: `${addDays(day, 1)}T08:00` });
  const { person, unit, startsAt, endsAt } = fields.values;
  const body = {
    person: person ?? '',
    unit: unit ?? '',
    startsAt: fromWallTime(startsAt, timeZone) ?? '',
    endsAt: fromWallTime(endsAt, timeZone) ?? '',
  };
  const add = useAction(() => get(api.POST('/shifts', { body })), onClose);
  const { action, errorAt } = placeRefusal(add, { startsAt: t.overlaps, endsAt: t.badEnd });
  return (
    <FormDialog title={t.addShift} action={action} onClose={onClose}>
      <RecordSelect label={t.person} data-autofocus records={useStaff().data} {...fields.value('person')} />
      <RecordSelect label={t.unit} records={useUnits().data} {...fields.value('unit')} />
      <TextInput
        type="datetime-local"
        label={t.startsAt}
        required
        error={errorAt('startsAt')}
        {...fields.text('startsAt')}
      />
      <TextInput type="datetime-local" label={t.endsAt} required error={errorAt('endsAt')} {...fields.text('endsAt')} />
    </FormDialog>
  );
}

function RemovalDialog({ shift, onClose }: { shift: RosterEntry; onClose: () => void }) {
  const t = useStaffTexts();
  const unitName = nameOf(useUnits().data, shift.unit);
  const remove = useAction(() => get(api.DELETE('/shifts/{id}', { params: { path: { id: shift.id } } })), onClose);
  return (
    <FormDialog title={shift.name} action={remove} submitLabel={t.removeShift} onClose={onClose}>
      <div>
        {unitName} · <Time value={shift.startsAt} withDate /> – <Time value={shift.endsAt} withDate />
      </div>
    </FormDialog>
  );
}
