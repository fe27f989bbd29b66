import { Button, CloseButton, Group, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { toWallTime } from '../../core/time/format';
import { bindFields, type Fields } from '../../core/ui/useFields';
import classes from './forms.module.css';
import { useFormTexts } from './texts';
import { MEASURES, startVitals, type TypedVitals, type Values } from './values';
import { useFormWords } from './words';

export type ErrorAt = (field: string) => string | undefined;

interface ListProps<Row> {
  value: Row[];
  onChange: (rows: Row[]) => void;
}

interface RowsProps<Row> extends ListProps<Row> {
  label: string;
  addLabel: string;
  create: () => Row;
  children: (row: Fields<Row>, at: number, remove: ReactNode) => ReactNode;
}

/** Rows that can be added and removed. A new one takes the focus, in its input that is marked `data-first`. */
export function Rows<Row>({ label, addLabel, value, onChange, create, children }: RowsProps<Row>) {
  const t = useFormTexts();
  const list = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => onChange([...value, create()]));
    [...(list.current?.querySelectorAll<HTMLElement>('[data-first]') ?? [])].at(-1)?.focus();
  }

  function remove(at: number) {
    onChange(value.toSpliced(at, 1));
    adder.current?.focus();
  }

  return (
    <div ref={list} style={{ display: 'grid', gap: 6 }}>
      <h3>{label}</h3>
      {value.map((row, at) => (
        <div key={at} role="group" aria-label={`${label} ${at + 1}`}>
          {children(
            bindFields(row, (changed) => onChange(value.with(at, changed))),
            at,
            <CloseButton mt={26} aria-label={t.remove} title={t.remove} onClick={() => remove(at)} />,
          )}
        </div>
      ))}
      <div>
        <Button ref={adder} variant="default" leftSection={<IconPlus size={15} />} onClick={add}>
          {addLabel}
        </Button>
      </div>
    </div>
  );
}

interface VitalsProps extends ListProps<TypedVitals> {
  /** The time to offer for a new set, where that is not now. */
  takenAt: string | null;
  errorAt: ErrorAt;
}

export function VitalsInput({ takenAt, errorAt, ...list }: VitalsProps) {
  const t = useFormTexts();
  const words = useFormWords();
  const { timeZone } = useCentre();
  const create = () => startVitals({ wall: toWallTime(takenAt ?? nowMs(), timeZone), exact: null });
  return (
    <Rows label={words.fields.vitals} addLabel={t.addVitals} create={create} {...list}>
      {(row, at, remove) => (
        <div className={classes.vitals}>
          <TextInput
            type="datetime-local"
            label={t.time}
            error={errorAt(`vitals.${at}.time`)}
            value={row.values.time.wall}
            onChange={(event) => row.set({ time: { ...row.values.time, wall: event.currentTarget.value } })}
          />
          {MEASURES.map((measure) => (
            <TextInput
              key={measure}
              inputMode="decimal"
              label={words.measures[measure]}
              placeholder={words.units[measure]}
              data-first={measure === 'systolic' || undefined}
              error={errorAt(`vitals.${at}.${measure}`)}
              {...row.text(measure)}
            />
          ))}
          {remove}
        </div>
      )}
    </Rows>
  );
}

export function ConsumablesInput({
  errorAt,
  ...list
}: ListProps<Values['consumables'][number]> & { errorAt: ErrorAt }) {
  const t = useFormTexts();
  const words = useFormWords();
  const create = () => ({ item: '', quantity: '1' });
  return (
    <Rows label={words.fields.consumables} addLabel={t.addConsumable} create={create} {...list}>
      {(row, at, remove) => (
        <Group gap={6} wrap="nowrap" align="flex-start" maw={520}>
          <TextInput label={t.item} flex={1} maxLength={200} data-first {...row.text('item')} />
          <TextInput
            label={t.quantity}
            w={80}
            inputMode="numeric"
            error={errorAt(`consumables.${at}.quantity`)}
            {...row.text('quantity')}
          />
          {remove}
        </Group>
      )}
    </Rows>
  );
}
