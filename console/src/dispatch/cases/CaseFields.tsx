import { Checkbox, CloseButton, Group, Radio, Textarea, TextInput } from '@mantine/core';
import { IconMapPinFilled, IconMapPinOff } from '@tabler/icons-react';
import type { ReactNode, Ref } from 'react';
import { Choice } from '../../core/ui/Choice';
import { type Store, useStore } from '../../core/ui/store';
import { bindFields } from '../../core/ui/useFields';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { Exactness } from '../../geography/addresses/Exactness';
import { formatPoint } from '../../geography/map/points';
import classes from './cases.module.css';
import { DestinationFields } from './DestinationFields';
import { type Draft, withAddress, withPlace } from './draft';
import { PriorityMark } from './PriorityMark';
import { useCaseTexts } from './texts';

const PRIORITIES = ['red', 'yellow', 'green'] as const;

interface Props {
  store: Store<Draft>;
  addressRef?: Ref<HTMLInputElement>;
  afterPlace?: ReactNode;
  besidePhone?: ReactNode;
}

/** A case's fields, in the order of a call: the place comes first, in case the line drops. */
export function CaseFields({ store, addressRef, afterPlace, besidePhone }: Props) {
  const t = useCaseTexts();
  const draft = useStore(store);
  const fields = bindFields(draft, store.set);
  const { pin } = draft;
  return (
    <>
      <div>
        <AddressInput
          ref={addressRef}
          value={draft.address}
          onChange={(address) => store.set(withAddress(draft, address))}
          onChoose={(place) => store.set(withPlace(draft, place))}
        />
        <div className={`line ${classes.pinLine}`} role="status">
          {pin ? <IconMapPinFilled size={14} /> : <IconMapPinOff size={14} className="muted" />}
          <span className={pin ? 'truncate' : 'muted'}>
            {pin ? `${t.pinned}: ` : t.noPin}
            {pin && (pin.found ? <Exactness place={pin.found} /> : (pin.label ?? formatPoint(pin)))}
          </span>
          {pin && (
            <CloseButton
              className="end"
              size="sm"
              aria-label={t.removePin}
              title={t.removePin}
              onClick={() => fields.set({ pin: null })}
            />
          )}
        </div>
      </div>
      {afterPlace}
      <Radio.Group label={t.priority} {...fields.value('priority')}>
        <div className={classes.priorities}>
          {PRIORITIES.map((priority) => (
            <Radio key={priority} size="xs" value={priority} label={<PriorityMark priority={priority} named />} />
          ))}
        </div>
      </Radio.Group>
      <div className={classes.reason}>
        <Choice label={t.reason} options={t.reasons} {...fields.value('reason')} />
        <Checkbox label={t.forensic} size="xs" {...fields.check('forensic')} />
      </div>
      {draft.reason === 'transfer' && <DestinationFields {...fields.value('destination')} />}
      <Textarea label={t.note} placeholder={t.noteHint} rows={3} {...fields.text('note')} />
      <Group gap="sm" wrap="nowrap">
        <TextInput label={t.phone} type="tel" flex={1} {...fields.text('phone')} />
        {besidePhone}
      </Group>
      <Checkbox.Group label={t.askAlso} {...fields.value('risks')}>
        <div className={classes.risks}>
          {Object.entries(t.risks).map(([risk, label]) => (
            <Checkbox key={risk} size="xs" value={risk} label={label} />
          ))}
        </div>
      </Checkbox.Group>
    </>
  );
}
