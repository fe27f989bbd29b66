import { Input, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { placeRefusal } from '../../core/ui/refusals';
import { PlaceInput } from '../../geography/addresses/PlaceInput';
import { useCaseTexts } from '../cases/texts';
import type { Booking } from './queries';
import { useBookingTexts } from './texts';
import { BLANK, isTransfer, toBody, toValues } from './values';

interface Props {
  /** Without a booking to edit, the dialog makes a new one. */
  booking?: Booking;
  hospitals: Hospital[];
  onClose: () => void;
}

export function BookingDialog({ booking, hospitals, onClose }: Props) {
  const t = useBookingTexts();
  const cases = useCaseTexts();
  const { timeZone } = useCentre();
  const fields = useDraftFields(
    `booking/${booking?.id ?? 'new'}`,
    booking ? toValues(booking, hospitals, timeZone) : BLANK,
  );
  const [placeless, setPlaceless] = useState(false);
  const { kind, fromHospital } = fields.values;

  function finish() {
    fields.clear();
    onClose();
  }

  const save = useAction(async () => {
    const { dueAt, details } = toBody(fields.values, hospitals, timeZone);
    setPlaceless(!details.address);
    if (!details.address) return;
    const body = { dueAt, details: { ...details, risks: booking?.details.risks, forensic: booking?.details.forensic } };
    await get(
      booking
        ? api.PUT('/bookings/{id}', { params: { path: { id: booking.id } }, body })
        : api.POST('/bookings', { body }),
    );
    finish();
  });
  const { action, errorAt } = placeRefusal(save, { dueAt: t.hasPassed, destination: t.needsDestination });

  return (
    <FormDialog
      title={booking ? t.booking : t.book}
      action={action}
      onCancel={finish}
      onClose={booking ? finish : onClose}
      deliberate
      wide
    >
      <SimpleGrid cols={2} spacing="xs">
        <Choice label={t.kind} options={t.kinds} {...fields.value('kind')} />
        <TextInput
          type="datetime-local"
          label={t.dueAt}
          required
          data-autofocus
          error={errorAt('dueAt')}
          {...fields.text('dueAt')}
        />
      </SimpleGrid>
      {isTransfer(kind) && (
        <RecordSelect
          label={t.fromHospital}
          placeholder={t.fromElsewhere}
          required={false}
          clearable
          records={hospitals}
          {...fields.value('fromHospital')}
        />
      )}
      {!(isTransfer(kind) && fromHospital) && (
        <Input.Wrapper error={placeless && t.needsPlace}>
          <PlaceInput label={isTransfer(kind) ? t.fromAddress : t.place} {...fields.value('from')} />
        </Input.Wrapper>
      )}
      {kind === 'toHospital' && (
        <RecordSelect label={t.toHospital} records={hospitals} {...fields.value('toHospital')} />
      )}
      {kind === 'toHome' && (
        <Input.Wrapper error={errorAt('destination')}>
          <PlaceInput label={t.toAddress} {...fields.value('to')} />
        </Input.Wrapper>
      )}
      <SimpleGrid cols={2} spacing="xs">
        <Choice label={cases.priority} options={cases.priorities} {...fields.value('priority')} />
        <TextInput type="tel" label={cases.phone} {...fields.text('phone')} />
      </SimpleGrid>
      <Textarea
        label={cases.note}
        placeholder={isTransfer(kind) ? t.noteHint : undefined}
        rows={3}
        {...fields.text('note')}
      />
    </FormDialog>
  );
}
