import { Button, Group, Stack, TextInput, Title } from '@mantine/core';
import { useId, useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useCommonTexts } from '../../core/ui/texts';
import { CountAge } from './CountAge';
import classes from './hospitals.module.css';
import { BED_TYPES, type BedType, findCount, useMayActForHospital } from './queries';
import { useHospitalTexts } from './texts';

const report = ({ id }: Hospital, type: BedType, free: number) =>
  get(api.PUT('/hospitals/{id}/beds', { params: { path: { id } }, body: { type, free } }));

/** Free beds by type. Reporting the same count again makes it fresh. */
export function Beds({ hospital }: { hospital: Hospital }) {
  const t = useHospitalTexts();
  const canReport = useMayActForHospital();
  const confirm = useAction(() =>
    Promise.all(hospital.bedCounts.map(({ type, free }) => report(hospital, type, free))),
  );
  return (
    <Stack component="section" aria-label={t.freeBeds} gap={6}>
      <Group justify="space-between" mih={30}>
        <Title order={2}>{t.freeBeds}</Title>
        {canReport && hospital.bedCounts.length > 0 && (
          <Button variant="default" aria-busy={confirm.pending} onClick={() => confirm.run()}>
            {t.allUnchanged}
          </Button>
        )}
      </Group>
      <ProblemNotice error={confirm.error} />
      {BED_TYPES.map((type) => (
        <BedRow key={type} hospital={hospital} type={type} canReport={canReport} />
      ))}
    </Stack>
  );
}

function BedRow({ hospital, type, canReport }: { hospital: Hospital; type: BedType; canReport: boolean }) {
  const t = useHospitalTexts();
  const common = useCommonTexts();
  const inputId = useId();
  const count = findCount(hospital, type);
  const reported = String(count?.free ?? '');
  // What was typed gives way to a newer report only once it has been sent.
  const [typed, setTyped] = useState<{ text: string; sentOver?: string }>();
  const stamp = `${reported} ${count?.reportedAt}`;
  const text = typed && (typed.sentOver ?? stamp) === stamp ? typed.text : reported;
  const save = useAction(async () => {
    await report(hospital, type, Number(text));
    setTyped((now) => (now?.text === text ? { text, sentOver: stamp } : now));
  });
  const label = count && text === reported ? t.unchanged : common.save;
  return (
    <>
      <form
        className={classes.bed}
        onSubmit={(event) => {
          event.preventDefault();
          save.run();
        }}
      >
        <label htmlFor={inputId}>{t.bedTypes[type]}</label>
        <TextInput
          id={inputId}
          size="xs"
          type="number"
          min={0}
          max={100_000}
          required
          readOnly={!canReport}
          data-autofocus={type === 'general' || undefined}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onChange={(event) => setTyped({ text: event.currentTarget.value })}
        />
        {count ? <CountAge reportedAt={count.reportedAt} /> : <span className="muted">{t.notReported}</span>}
        {canReport && (
          <Button
            type="submit"
            px={0}
            variant={text === reported ? 'default' : 'filled'}
            aria-label={`${label}: ${t.bedTypes[type]}`}
            aria-busy={save.pending}
          >
            {label}
          </Button>
        )}
      </form>
      <ProblemNotice error={save.error} />
    </>
  );
}
