import { Anchor, Button, Group, Stack, Title } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { useCentre } from '../../core/time/centre';
import { useClock } from '../../core/time/clock';
import { toWallTime } from '../../core/time/format';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href, navigate, useRoute } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { nameOf, useHospitals, useUnits } from '../../resources/fleet/queries';
import { PriorityMark } from '../cases/PriorityMark';
import { useOpenCases } from '../cases/queries';
import { useCaseTexts } from '../cases/texts';
import { MissionStatus } from '../missions/MissionStatus';
import { useMissions } from '../missions/queries';
import { BookingDialog } from './BookingDialog';
import classes from './bookings.module.css';
import { type Booking, useBookings } from './queries';
import { useBookingTexts } from './texts';
import { getKind } from './values';

/** The transfer desk. The booking that is being typed is in the address, so that a reload brings it back. */
export function BookingsScreen() {
  const t = useBookingTexts();
  const common = useCommonTexts();
  const language = useLanguage();
  const { timeZone } = useCentre();
  const [, editedId] = useRoute();
  const { data: bookings, error } = useBookings();
  const hospitals = useHospitals().data;
  const openCases = useOpenCases().data ?? [];
  const [cancelling, setCancelling] = useState<Booking>();
  const open = useAction((id: number) => get(api.POST('/bookings/{id}/case', { params: { path: { id } } })));

  const dayOf = (time: string | number) => toWallTime(time, timeZone).slice(0, 10);
  const today = useClock(dayOf);
  const nameDay = (day: string) =>
    new Date(day).toLocaleDateString(language === 'tr' ? 'tr' : 'en-GB', { dateStyle: 'full', timeZone: 'UTC' });
  const days = [...new Set(bookings?.map(({ dueAt }) => dayOf(dueAt)))];
  const edited = bookings?.find(({ id }) => String(id) === editedId);
  const unbooked = openCases
    .filter(({ id, reason }) => reason === 'transfer' && bookings?.every((booking) => booking.case !== id))
    .map((each): Booking => ({
      id: each.id,
      details: each,
      dueAt: each.openedAt,
      state: 'opened',
      case: each.id,
      bookedBy: each.openedBy,
    }));

  function renderTools(booking: Booking) {
    const row = toWallTime(booking.dueAt, timeZone).replace('T', ' ');
    return (
      booking.state === 'booked' && (
        <>
          <RowButton label={t.openNow} row={row} onClick={() => open.run(booking.id)} />
          <RowButton label={common.edit} row={row} onClick={() => navigate('transfers', booking.id)} />
          <RowButton label={t.cancel} row={row} onClick={() => setCancelling(booking)} />
        </>
      )
    );
  }

  return (
    <Page
      title={t.title}
      actions={
        <Button leftSection={<IconPlus size={15} />} onClick={() => navigate('transfers', 'new')}>
          {t.book}
        </Button>
      }
    >
      <ProblemNotice error={error ?? open.error} />
      {unbooked.length > 0 && <BookingTable title={t.unbooked} rows={unbooked} renderTools={renderTools} />}
      {bookings?.length === 0 && <Empty title={t.none}>{t.noneNote}</Empty>}
      {days.map((day) => (
        <BookingTable
          key={day}
          title={day === today ? `${t.today}, ${nameDay(day)}` : nameDay(day)}
          rows={bookings?.filter(({ dueAt }) => dayOf(dueAt) === day) ?? []}
          renderTools={renderTools}
        />
      ))}
      {hospitals && (edited ?? editedId === 'new') && (
        <BookingDialog key={editedId} booking={edited} hospitals={hospitals} onClose={() => navigate('transfers')} />
      )}
      {cancelling && <CancelDialog booking={cancelling} onClose={() => setCancelling(undefined)} />}
    </Page>
  );
}

function BookingTable({
  title,
  rows,
  renderTools,
}: {
  title: string;
  rows: Booking[];
  renderTools: (row: Booking) => ReactNode;
}) {
  const t = useBookingTexts();
  const { timeZone } = useCentre();
  return (
    <Stack component="section" aria-label={title} className={classes.day} gap={6}>
      <Title order={2}>{title}</Title>
      <DataTable
        query={{ data: rows, error: null }}
        rowKey={({ id }) => id}
        empty={null}
        columns={[
          [t.time, ({ dueAt }) => <strong className="timer">{toWallTime(dueAt, timeZone).slice(11)}</strong>],
          [
            t.kind,
            ({ details }) => (
              <span className="line">
                <PriorityMark priority={details.priority} /> {t.kinds[getKind(details)]}
              </span>
            ),
          ],
          [t.route, (row) => <Journey booking={row} />],
          [t.state, (row) => (row.case === null ? <Tag>{t.states[row.state]}</Tag> : <CaseState id={row.case} />)],
          ['', renderTools],
        ]}
      />
    </Stack>
  );
}

function Journey({ booking: { details } }: { booking: Booking }) {
  const { address, destination, note, phone } = details;
  const hospital = nameOf(useHospitals().data, destination?.hospital ?? null);
  return (
    <div className="typed">
      {[address, hospital || destination?.address].filter(Boolean).join(' → ')}
      <div className="muted">{[note, phone].filter(Boolean).join(' · ')}</div>
    </div>
  );
}

function CaseState({ id }: { id: number }) {
  const t = useBookingTexts();
  const cases = useCaseTexts();
  const units = useUnits().data;
  const openCases = useOpenCases().data;
  const missions = useMissions({ open: true }).data?.filter((mission) => mission.case === id);
  const status = openCases && (openCases.find((each) => each.id === id)?.status ?? 'closed');
  return (
    <>
      <Group gap={6}>
        <Anchor href={href('dispatch', id)}>
          {cases.case(id)}
          {status === 'waiting' && `: ${t.sendUnit}`}
        </Anchor>
        {status && <Tag strong={status === 'waiting'}>{cases.statuses[status]}</Tag>}
      </Group>
      {missions?.map((mission) => (
        <div key={mission.id} className="line">
          {nameOf(units, mission.unit)} <MissionStatus mission={mission} />
        </div>
      ))}
    </>
  );
}

function CancelDialog({ booking, onClose }: { booking: Booking; onClose: () => void }) {
  const t = useBookingTexts();
  const cancel = useAction(() => get(api.DELETE('/bookings/{id}', { params: { path: { id: booking.id } } })), onClose);
  return (
    <FormDialog
      title={t.kinds[getKind(booking.details)]}
      action={cancel}
      submitLabel={t.confirmCancel}
      onClose={onClose}
    >
      <Journey booking={booking} />
    </FormDialog>
  );
}
