import { CloseButton, Group, Radio, Textarea, TextInput } from '@mantine/core';
import { IconMapPinFilled, IconMapPinOff } from '@tabler/icons-react';
import type { Ref } from 'react';
import { AddressInput } from '../addresses/AddressInput';
import { Exactness } from '../addresses/Exactness';
import { formatPoint } from '../map/points';
import { EarlierTimeInput } from '../time/EarlierTimeInput';
import { Choice } from '../ui/Choice';
import { type Store, useStore } from '../ui/store';
import { bindFields } from '../ui/useFields';
import classes from './cases.module.css';
import { type Draft, withAddress, withPlace } from './draft';
import { PriorityMark } from './PriorityMark';
import { useCaseTexts } from './texts';

const PRIORITIES = ['red', 'yellow', 'green'] as const;

interface Props {
  store: Store<Draft>;
  addressRef?: Ref<HTMLInputElement>;
  withTime?: boolean;
}

/** In the order of a call: where first, in case the line drops. */
export function CaseFields({ store, addressRef, withTime = false }: Props) {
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
      <Radio.Group label={t.priority} {...fields.value('priority')}>
        <div className={classes.priorities}>
          {PRIORITIES.map((priority) => (
            <Radio key={priority} size="xs" value={priority} label={<PriorityMark priority={priority} named />} />
          ))}
        </div>
      </Radio.Group>
      <Choice label={t.reason} options={t.reasons} {...fields.value('reason')} />
      <Textarea label={t.note} placeholder={t.noteHint} rows={4} {...fields.text('note')} />
      <Group gap="sm" wrap="nowrap">
        <TextInput label={t.phone} type="tel" flex={1} {...fields.text('phone')} />
        {withTime && <EarlierTimeInput label={t.callTime} w={100} {...fields.text('time')} />}
      </Group>
    </>
  );
}
