import { Anchor, Checkbox, Group, Paper, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Case, Closure, Priority } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { EarlierTimeInput } from '../../core/time/EarlierTimeInput';
import { fromWallTime } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { useDraftFields } from '../../core/ui/drafts';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { placeRefusal } from '../../core/ui/refusals';
import { href, navigate, useRoute } from '../../core/ui/route';
import { type Fields, orNull } from '../../core/ui/useFields';
import { fromTypedPlace, NO_PLACE, PlaceInput } from '../../geography/addresses/PlaceInput';
import { nameOf, useHospitals, useUnits } from '../../resources/fleet/queries';
import { useCaseTexts } from '../cases/texts';
import { Rows } from '../forms/ListInputs';
import { useFormList } from '../forms/queries';
import { useFormTexts } from '../forms/texts';
import { useMissionTexts } from '../missions/texts';
import { usePaperTexts } from './texts';
import { resolveTimes, type TimeField, TIME_FIELDS } from './times';

type TypedMission = Record<TimeField, string> & { unit: string | null; hospital: string | null };

const BLANK_MISSION: TypedMission = {
  unit: null,
  hospital: null,
  ...(Object.fromEntries(TIME_FIELDS.map((field) => [field, ''])) as Record<TimeField, string>),
};

const BLANK = {
  calledAt: '',
  reason: 'medical' as Case['reason'],
  priority: 'yellow' as Priority,
  closure: 'completed' as Closure,
  place: NO_PLACE,
  phone: '',
  note: '',
  forensic: false,
  missions: [BLANK_MISSION],
};

export function PaperTab() {
  const t = usePaperTexts();
  const cases = useCaseTexts();
  const forms = useFormTexts();
  const { timeZone } = useCentre();
  const enteredId = Number(useRoute()[2]);
  const fields = useDraftFields('paper', BLANK);
  const [misfits, setMisfits] = useState<ReturnType<typeof resolveTimes>['misfit'][]>([]);

  const enter = useAction(async () => {
    const { calledAt, closure, place, phone, note, missions, ...kind } = fields.values;
    const time = fromWallTime(calledAt, timeZone) ?? '';
    const placed = missions.map((typed) => ({ ...typed, ...resolveTimes(time, typed, nowMs(), timeZone) }));
    setMisfits(placed.map(({ misfit }) => misfit));
    if (placed.some(({ misfit }) => misfit)) return;
    const body = {
      time,
      closure,
      details: { ...kind, ...fromTypedPlace(place), phone: orNull(phone), note: orNull(note) },
      missions: placed.map(({ unit, hospital, times }) => ({
        unit: unit ?? '',
        hospital,
        times: { assigned: '', ...times },
      })),
    };
    const { id } = await get(api.POST('/paper-cases', { body }));
    fields.clear();
    navigate('records', 'paper', id);
  });
  const { action, errorAt } = placeRefusal(enter, { time: t.badCallTime });

  return (
    <Page title={t.title}>
      {enteredId ? <Entered key={enteredId} id={enteredId} /> : <span className="muted">{t.note}</span>}
      <Paper withBorder p="sm">
        <Form deliberate action={action} submitLabel={t.enter} cancelLabel={cases.clear} onCancel={fields.clear}>
          <SimpleGrid cols={{ base: 1, sm: 5 }} spacing="xs">
            <TextInput
              type="datetime-local"
              label={t.calledAt}
              required
              error={errorAt('time')}
              {...fields.text('calledAt')}
            />
            <Choice label={cases.reason} options={cases.reasons} {...fields.value('reason')} />
            <Choice label={cases.priority} options={cases.priorities} {...fields.value('priority')} />
            <TextInput type="tel" label={cases.phone} {...fields.text('phone')} />
            <Choice label={cases.closure} options={cases.closures} {...fields.value('closure')} />
          </SimpleGrid>
          <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
            <PlaceInput label={forms.facts.address} {...fields.value('place')} />
            <Textarea label={cases.note} autosize minRows={2} {...fields.text('note')} />
          </SimpleGrid>
          <Checkbox label={forms.forensic} {...fields.check('forensic')} />
          <Rows label={t.mission} addLabel={t.addMission} create={() => BLANK_MISSION} {...fields.value('missions')}>
            {(row, at, remove) => <MissionFields fields={row} misfit={misfits[at]} remove={remove} />}
          </Rows>
        </Form>
      </Paper>
    </Page>
  );
}

interface MissionProps {
  fields: Fields<TypedMission>;
  misfit: ReturnType<typeof resolveTimes>['misfit'];
  remove: ReactNode;
}

function MissionFields({ fields, misfit, remove }: MissionProps) {
  const t = usePaperTexts();
  const missions = useMissionTexts();
  const forms = useFormTexts();
  return (
    <Paper withBorder p="xs">
      <Group gap="xs" align="flex-start" wrap="nowrap" mb={6}>
        <RecordSelect
          label={forms.facts.unit}
          flex={1}
          data-first
          records={useUnits().data}
          {...fields.value('unit')}
        />
        <RecordSelect
          label={missions.hospital}
          placeholder={t.notCarried}
          flex={1}
          required={false}
          clearable
          records={useHospitals().data}
          {...fields.value('hospital')}
        />
        {remove}
      </Group>
      <SimpleGrid cols={{ base: 2, md: TIME_FIELDS.length }} spacing="xs">
        {TIME_FIELDS.map((field) => (
          <EarlierTimeInput
            key={field}
            label={missions.steps[field]}
            placeholder={t.timeHint}
            required={field === 'assigned'}
            error={misfit?.field === field && t[misfit.fault]}
            {...fields.text(field)}
          />
        ))}
      </SimpleGrid>
    </Paper>
  );
}

/** Links to the forms of the case that was just entered. */
function Entered({ id }: { id: number }) {
  const t = usePaperTexts();
  const units = useUnits().data;
  return (
    <Notice>
      <strong>{t.entered(id)}</strong>
      {useFormList(id).data?.map((form, at) => (
        <div key={form.id}>
          <Anchor href={href('records', 'forms', form.id)} ref={at === 0 ? takeFocus : undefined}>
            {t.fillIn}: {nameOf(units, form.unit)} · {form.protocolNumber}
          </Anchor>
        </div>
      ))}
    </Notice>
  );
}

function takeFocus(link: HTMLElement | null) {
  if (!document.activeElement?.matches('input, textarea')) link?.focus();
}
