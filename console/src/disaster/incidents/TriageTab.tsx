import { Button, Checkbox, Stack, TextInput } from '@mantine/core';
import { useEffect, useRef, useState } from 'react';
import { useCan, useMe } from '../../core/access/session';
import type { Schemas } from '../../core/api/types';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { findInstant } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { useDraftFields } from '../../core/ui/drafts';
import { Notice } from '../../core/ui/Notice';
import { useCommonTexts } from '../../core/ui/texts';
import { useOutbox } from '../../vehicles/crew/context';
import { followPosition, ownPosition } from '../../vehicles/crew/device';
import { ClassMark } from './ClassMark';
import { grade, score, type StartAnswers } from './grading';
import classes from './incidents.module.css';
import { type Entered, EnteredList, OfflineScreen } from './OfflineScreen';
import { type Triage, useIncidents, useRpmCoding } from './queries';
import { ScoreInput, StartQuestions, TapChoice, type Vitals } from './SignsInputs';
import { TagInput } from './TagInput';
import { useIncidentTexts } from './texts';

const NO_VITALS: Vitals = { breaths: '', pulse: '', motor: '' };
const BLANK = {
  tag: '',
  start: {} as StartAnswers,
  rpm: null as number | null,
  vitals: NO_VITALS,
  override: null as Triage | null,
  deathConfirmed: false,
  name: '',
  features: '',
  time: '',
};

/** Where this person stands: a point's id or none, after its incident's. It outlasts each casualty and a reload. */
function usePost() {
  const t = useIncidentTexts();
  const open = useIncidents().data?.filter(({ closedAt }) => !closedAt) ?? [];
  const fields = useDraftFields('triagePost', { post: '' });
  const options = Object.fromEntries(
    open.flatMap(({ id, name, points }): [string, string][] => [
      [`${id}/`, `${t.here} · ${name}`],
      ...points.map((point): [string, string] => [`${id}/${point.id}`, `${point.name} · ${name}`]),
    ]),
  );
  const post = fields.values.post in options ? fields.values.post : (Object.keys(options)[0] ?? '');
  const [incident = null, point = null] = post.split('/').map((id) => Number(id) || null);
  return { incident, point, input: { options, value: post, onChange: (next: string) => fields.set({ post: next }) } };
}

export function TriageTab() {
  const t = useIncidentTexts();
  const common = useCommonTexts();
  const outbox = useOutbox();
  const { timeZone, demo } = useCentre();
  const isCrew = useMe().unit !== null;
  const isClinician = useCan('overrideTriage');
  const coding = useRpmCoding().data;
  const { incident, point, input } = usePost();
  const fields = useDraftFields('triage', BLANK);
  const [entries, setEntries] = useState<Entered[]>([]);
  const tagInput = useRef<HTMLInputElement>(null);
  const locates = !isCrew && !demo && point === null;
  useEffect(() => (locates ? followPosition(() => undefined) : undefined), [locates]);

  const { tag, start, vitals, override, deathConfirmed, name, features } = fields.values;
  const measured =
    vitals.breaths && vitals.pulse && vitals.motor
      ? { breaths: Number(vitals.breaths), pulse: Number(vitals.pulse), motor: vitals.motor }
      : undefined;
  const rpm = measured && coding ? score(coding, measured.breaths, measured.pulse, measured.motor) : fields.values.rpm;
  const grading = grade({ rpm, start, override, deathConfirmed });

  const deathIsInQuestion = grade({ rpm, start }).deathToConfirm;
  const confirmation = <Checkbox label={t.confirmDeath} size="md" my="xs" {...fields.check('deathConfirmed')} />;

  function save() {
    const time = findInstant(fields.values.time, nowMs(), timeZone) ?? new Date(nowMs()).toISOString();
    const here = ownPosition.get();
    const form = {
      tag,
      rpm,
      ...measured,
      start: start as Schemas['StartAnswers'],
      override,
      deathConfirmed,
      name,
      features,
      point,
      lat: here?.latitude,
      lon: here?.longitude,
    };
    outbox.add({ kind: 'assessment', incident, time, form });
    setEntries([{ tag, time, note: <ClassMark triage={grading.triage} /> }, ...entries]);
    fields.clear();
    tagInput.current?.focus();
  }

  return (
    <OfflineScreen>
      {incident ? <Choice label={t.point} {...input} /> : <Notice>{t.noIncident}</Notice>}
      <Stack
        component="form"
        gap="xs"

        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
        // A reader ends its tag with Enter, and the questions are still to come.
        onKeyDown={(event) =>
          event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()
        }
      >
        <TagInput ref={tagInput} {...fields.value('tag')} onCamera={(read) => fields.set({ tag: read })} />
        <StartQuestions {...fields.value('start')} />
        {isClinician && deathIsInQuestion && confirmation}
        <ScoreInput
          rpm={rpm}
          vitals={vitals}
          onScore={(chosen) => fields.set({ rpm: chosen, vitals: NO_VITALS })}
          onVitals={(typed) => fields.set({ vitals: typed })}
        />
        <details>
          <summary>{t.identity}</summary>
          <TextInput label={t.personName} size="md" autoComplete="off" maxLength={200} {...fields.text('name')} />
          <TextInput label={t.features} size="md" autoComplete="off" maxLength={1000} {...fields.text('features')} />
          <TextInput label={t.time} size="md" type="time" {...fields.text('time')} />
        </details>
        {isClinician && (
          <details>
            <summary>{t.override}</summary>
            <TapChoice<Triage> label={t.class} options={['T1', 'T2', 'T3']} {...fields.value('override')} />
            {!deathIsInQuestion && confirmation}
          </details>
        )}
        <div className={classes.verdict}>
          <span role="status" aria-label={t.class}>
            <ClassMark {...grading} />
          </span>
          <Button type="submit" size="lg">
            {common.save}
          </Button>
        </div>
      </Stack>
      <EnteredList entries={entries} />
    </OfflineScreen>
  );
}
