import { Button, Group, Stack, TextInput, Title } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useClock } from '../../core/time/clock';
import { Time } from '../../core/time/Time';
import { Choice } from '../../core/ui/Choice';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { useFields } from '../../core/ui/useFields';
import { ConditionChoice } from './ConditionChoice';
import { useMayActForHospital } from './queries';
import { useHospitalTexts } from './texts';

/** A diversion runs out with no event to say so. */
function useDiversion({ diversion }: Hospital) {
  return useClock((now) => diversion !== null && Date.parse(diversion.until) > now) ? diversion : null;
}

export function DiversionState({ hospital }: { hospital: Hospital }) {
  const t = useHospitalTexts();
  const diversion = useDiversion(hospital);
  if (hospital.condition === 'closed') return <Tag strong>{t.conditions.closed}</Tag>;
  if (!diversion) return <span className="muted">{hospital.emergency ? t.accepting : t.noEmergency}</span>;
  return (
    <>
      <Tag strong>{t.diverting}</Tag> <span className="typed">{diversion.reason}</span>
      <div className="muted">
        {t.until}: <Time value={diversion.until} />
      </div>
    </>
  );
}

export function Diversion({ hospital }: { hospital: Hospital }) {
  const t = useHospitalTexts();
  const diverting = useDiversion(hospital) !== null;
  const canChange = useMayActForHospital();
  const fields = useFields({ reason: '', minutes: '60' });
  const params = { path: { id: hospital.id } };
  const body = { reason: fields.values.reason, minutes: Number(fields.values.minutes) };
  const start = useAction(
    () => get(api.PUT('/hospitals/{id}/diversion', { params, body })),
    () => fields.set({ reason: '' }),
  );
  const end = useAction(() => get(api.DELETE('/hospitals/{id}/diversion', { params })));
  return (
    <Stack component="section" aria-label={t.admission} gap="xs">
      <Title order={2}>{t.admission}</Title>
      <Notice warning={diverting}>
        <DiversionState hospital={hospital} />
      </Notice>
      {canChange && <ConditionChoice hospital={hospital} label={t.condition} />}
      {canChange && diverting && (
        <Button size="sm" aria-busy={end.pending} onClick={() => end.run()}>
          {t.endDiversion}
        </Button>
      )}
      <ProblemNotice error={end.error} />
      {canChange && !diverting && (
        <Form action={start} submitLabel={t.startDiversion}>
          <Group gap="xs" wrap="nowrap">
            <TextInput label={t.diversionReason} flex={1} required maxLength={200} {...fields.text('reason')} />
            <Choice<string> label={t.diversionLength} options={t.lengthsInMinutes} {...fields.value('minutes')} />
          </Group>
          <span className="muted">{t.diversionNote}</span>
        </Form>
      )}
    </Stack>
  );
}
