import { Button, Group, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { toWallTime } from '../../core/time/format';
import { Notice } from '../../core/ui/Notice';
import type { Fields } from '../../core/ui/useFields';
import { DiagnosisInput } from './DiagnosisInput';
import classes from './forms.module.css';
import { IDENTITY_DIGITS, isIdentityNumber } from './identity';
import { ConsumablesInput, type ErrorAt, VitalsInput } from './ListInputs';
import type { Sheet } from './queries';
import { Section } from './Section';
import { useFormTexts } from './texts';
import { findGlasgowScore, GLASGOW, type TEXTS, toNumber, type Values } from './values';
import { useFormWords } from './words';

type Typed = (typeof TEXTS)[number] | 'plates' | 'age' | 'odometerOut' | 'odometerIn';
type Chosen = (typeof GLASGOW)[number] | 'sex' | 'insurance' | 'outcome';

/** All that is typed into a form, in the order of the paper one. */
export function FormFields({ sheet, fields, errorAt }: { sheet: Sheet; fields: Fields<Values>; errorAt: ErrorAt }) {
  const t = useFormTexts();
  const words = useFormWords();
  const { timeZone } = useCentre();
  const { values } = fields;

  const bind = (field: Typed | Chosen) => ({
    label: words.fields[field],
    error: errorAt(field),
    ...fields.text(field),
  });
  const prose = (field: Typed) => <Textarea autosize minRows={2} {...bind(field)} />;
  const choice = (field: Chosen) => (
    <NativeSelect
      key={field}
      data={[
        { value: '', label: '–' },
        ...Object.entries<string>(words[field]).map(([value, label]) => ({ value, label })),
      ]}
      {...bind(field)}
    />
  );
  const setPoliceTime = (wall: string) => fields.set({ policeReportedAt: { ...values.policeReportedAt, wall } });

  const identity = values.identityNumber.trim();
  const identityHint = isIdentityNumber(identity) ? t.identityValid : t.digitsLeft(IDENTITY_DIGITS - identity.length);
  const score = findGlasgowScore(values);
  const drivenKm = (toNumber(values.odometerIn) ?? NaN) - (toNumber(values.odometerOut) ?? NaN);

  return (
    <>
      <Section title={t.sections.patient}>
        <div className={classes.fields}>
          <TextInput maxLength={200} {...bind('name')} />
          <TextInput
            inputMode="numeric"
            description={identity && !errorAt('identityNumber') && identityHint}
            {...bind('identityNumber')}
          />
          <TextInput inputMode="numeric" {...bind('age')} />
          {choice('sex')}
        </div>
        <div className={classes.fields}>
          {choice('insurance')}
          <TextInput maxLength={200} {...bind('otherIdentity')} />
          <TextInput placeholder={t.platesHint} {...bind('plates')} />
        </div>
        <Textarea autosize {...bind('homeAddress')} />
      </Section>

      <Section title={t.sections.examination}>
        {prose('findings')}
        <VitalsInput
          takenAt={sheet.times.atHospital || sheet.times.atStation || sheet.paper ? sheet.times.onScene : null}
          errorAt={errorAt}
          {...fields.value('vitals')}
        />
        <div className={classes.fields}>{GLASGOW.map(choice)}</div>
        <div role="status">
          {t.glasgow}: <strong>{score ?? '–'} / 15</strong>
          {score && ` · ${t.glasgowBands[score <= 8 ? 'severe' : score <= 12 ? 'moderate' : 'mild']}`}
        </div>
      </Section>

      <Section title={t.sections.care}>
        <DiagnosisInput error={errorAt('diagnoses')} {...fields.value('diagnoses')} />
        {prose('treatment')}
        <ConsumablesInput errorAt={errorAt} {...fields.value('consumables')} />
      </Section>

      <Section title={t.sections.ending}>
        <div className={classes.fields}>
          {choice('outcome')}
          <TextInput inputMode="numeric" {...bind('odometerOut')} />
          <TextInput inputMode="numeric" description={drivenKm >= 0 && t.distance(drivenKm)} {...bind('odometerIn')} />
        </div>
        {sheet.forensic && !values.policeReportedAt.wall && <Notice>{t.forensicNote}</Notice>}
        <Group gap="xs" align="flex-start">
          <TextInput
            type="datetime-local"
            w={210}
            label={words.fields.policeReportedAt}
            error={errorAt('policeReportedAt')}
            value={values.policeReportedAt.wall}
            onChange={(event) => setPoliceTime(event.currentTarget.value)}
          />
          <Button variant="default" size="sm" mt={21} onClick={() => setPoliceTime(toWallTime(nowMs(), timeZone))}>
            {t.now}
          </Button>
          <Textarea autosize flex="1 1 200px" {...bind('policeReference')} />
        </Group>
        {prose('remarks')}
      </Section>
    </>
  );
}
