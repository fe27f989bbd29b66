import { Checkbox, Input, Textarea } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Case, Priority } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice, RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import { Notice } from '../../core/ui/Notice';
import { useStore } from '../../core/ui/store';
import { orNull } from '../../core/ui/useFields';
import { useCaseTexts } from '../../dispatch/cases/texts';
import { fromTypedPlace, NO_PLACE, PlaceInput } from '../../geography/addresses/PlaceInput';
import { ownPosition } from './device';
import { useCrewTexts } from './texts';

const BLANK = { reason: 'medical' as Case['reason'], priority: 'yellow' as Priority, place: NO_PLACE, note: '' };

/** A case that the crew came upon, or that came to its station. */
export function MeetCaseDialog({ onOpened, onClose }: { onOpened: (id: number) => void; onClose: () => void }) {
  const t = useCrewTexts();
  const cases = useCaseTexts();
  const position = useStore(ownPosition);
  const fields = useDraftFields('metCase', BLANK);
  const [wantsPosition, setWantsPosition] = useState(true);
  const [placeless, setPlaceless] = useState(false);
  const { reason, priority, place, note } = fields.values;
  const here = wantsPosition && !place.pin ? position : null;

  function finish() {
    fields.clear();
    onClose();
  }

  const open = useAction(async () => {
    const where = { ...fromTypedPlace(place), ...(here && { lat: here.latitude, lon: here.longitude }) };
    setPlaceless(!here && !where.address);
    if (!here && !where.address) return;
    const { id } = await get(api.POST('/cases', { body: { reason, priority, note: orNull(note), ...where } }));
    onOpened(id);
    finish();
  });

  return (
    <FormDialog title={t.meetCase} action={open} submitLabel={cases.open} onCancel={finish} onClose={onClose}>
      <RadioChoice label={cases.priority} options={cases.priorities} {...fields.value('priority')} />
      <Choice label={cases.reason} options={cases.reasons} {...fields.value('reason')} />
      {position ? (
        <Checkbox
          label={t.usePosition(Math.round(position.accuracy))}
          checked={Boolean(here)}
          onChange={({ currentTarget: { checked } }) => {
            setWantsPosition(checked);
            fields.set({ place: { ...place, pin: null } });
          }}
        />
      ) : (
        <Notice>{position === null ? t.noPosition : t.locating}</Notice>
      )}
      {(!here || place.text) && (
        <Input.Wrapper error={placeless && t.needsPlace}>
          <PlaceInput label={t.address} {...fields.value('place')} />
        </Input.Wrapper>
      )}
      <Textarea label={cases.note} placeholder={cases.noteHint} rows={2} {...fields.text('note')} />
    </FormDialog>
  );
}
