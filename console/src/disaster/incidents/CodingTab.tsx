import { Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useFields } from '../../core/ui/useFields';
import { MOTORS } from './grading';
import { useRpmCoding } from './queries';
import { useIncidentTexts } from './texts';

type Coding = Schemas['RpmCoding'];

export function CodingTab() {
  const t = useIncidentTexts();
  const { data, error } = useRpmCoding();
  return <Page title={t.coding}>{data ? <CodingForm saved={data} /> : <ProblemNotice error={error} />}</Page>;
}

function CodingForm({ saved }: { saved: Coding }) {
  const t = useIncidentTexts();
  const fields = useFields(saved);
  const save = useAction(() => get(api.PUT('/rpm-coding', { body: fields.values })));
  const edit = (sign: 'breaths' | 'pulse', at: number, key: 'from' | 'points', typed: string) =>
    fields.set({
      [sign]: fields.values[sign].map((band, n) => (n === at ? { ...band, [key]: Number(typed) } : band)),
      verified: false,
    });
  return (
    <Form action={save}>
      {!saved.verified && <Notice warning>{t.unverified}</Notice>}
      <Group align="start" gap="xl">
        {(['breaths', 'pulse'] as const).map((sign) => (
          <Stack key={sign} component="fieldset" gap={4} bd={0} p={0} m={0}>
            <legend>
              <strong>{t[sign]}</strong>
            </legend>
            {fields.values[sign].map((band, at) => (
              <Group key={at} gap={6}>
                {(
                  [
                    ['from', t.from],
                    ['points', t.pointsFor],
                  ] as const
                ).map(([key, label]) => (
                  <TextInput
                    key={key}
                    label={at === 0 && label}
                    aria-label={label}
                    w={90}
                    type="number"
                    min={0}
                    required
                    withAsterisk={false}
                    defaultValue={band[key]}
                    onChange={(event) => edit(sign, at, key, event.currentTarget.value)}
                  />
                ))}
              </Group>
            ))}
          </Stack>
        ))}
        <div>
          <strong>{t.motor}</strong>
          {MOTORS.map((motor, points) => (
            <div key={motor}>
              {points}: {t.motors[motor]}
            </div>
          ))}
        </div>
      </Group>
      <Checkbox label={t.verified} {...fields.check('verified')} />
      {save.result && <Notice>{t.saved}</Notice>}
    </Form>
  );
}
