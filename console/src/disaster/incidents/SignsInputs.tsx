import { Button, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Choice } from '../../core/ui/Choice';
import { bindFields } from '../../core/ui/useFields';
import { answer, listQuestions, MOTORS, type StartAnswers } from './grading';
import classes from './incidents.module.css';
import { useRpmCoding } from './queries';
import { useIncidentTexts } from './texts';

const SCORES = Array.from({ length: 13 }, (_, score) => score);

function Tap({ chosen, onClick, children }: { chosen: boolean; onClick: () => void; children: ReactNode }) {
  return (
    <Button variant={chosen ? 'filled' : 'default'} size="md" px={0} aria-pressed={chosen} onClick={onClick}>
      {children}
    </Button>
  );
}

export function StartQuestions({ value, onChange }: { value: StartAnswers; onChange: (start: StartAnswers) => void }) {
  const t = useIncidentTexts();
  return listQuestions(value).map((question) => (
    <div key={question} role="group" aria-label={t.start[question]} className={classes.question}>
      {t.start[question]}
      {[true, false].map((yes) => (
        <Tap key={String(yes)} chosen={value[question] === yes} onClick={() => onChange(answer(value, question, yes))}>
          {yes ? t.yes : t.no}
        </Tap>
      ))}
    </div>
  ));
}

/** A second tap takes the choice back. */
export function TapChoice<T extends string | number>({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: T[];
  value: T | null;
  onChange: (value: T | null) => void;
}) {
  return (
    <div role="group" aria-label={label}>
      <h3>{label}</h3>
      <div className={classes.scores}>
        {options.map((option) => (
          <Tap key={option} chosen={option === value} onClick={() => onChange(option === value ? null : option)}>
            {option}
          </Tap>
        ))}
      </div>
    </div>
  );
}

export interface Vitals {
  breaths: string;
  pulse: string;
  motor: (typeof MOTORS)[number] | '';
}

export function ScoreInput({
  rpm,
  vitals,
  onScore,
  onVitals,
}: {
  rpm: number | null;
  vitals: Vitals;
  onScore: (rpm: number | null) => void;
  onVitals: (vitals: Vitals) => void;
}) {
  const t = useIncidentTexts();
  const fields = bindFields(vitals, onVitals);
  const verified = useRpmCoding().data?.verified;
  return (
    <>
      <TapChoice label={t.rpm} options={SCORES} value={rpm} onChange={onScore} />
      <details>
        <summary>{t.fromSigns}</summary>
        <Group grow gap={6} my={6}>
          <TextInput label={t.breaths} size="md" type="number" min={0} max={200} {...fields.text('breaths')} />
          <TextInput label={t.pulse} size="md" type="number" min={0} max={400} {...fields.text('pulse')} />
        </Group>
        <Choice label={t.motor} options={{ '': '–', ...t.motors }} {...fields.value('motor')} />
        {!verified && <small className="muted">{t.unverified}</small>}
      </details>
    </>
  );
}
