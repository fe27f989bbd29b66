import { Checkbox, Paper, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useFields } from '../../core/ui/useFields';
import { usePanelTexts } from './texts';

export function SettingsTab() {
  const t = usePanelTexts();
  const { data, error } = useQuery({
    queryKey: ['panelSettings'],
    queryFn: () => get(api.GET('/panel-settings')),
    gcTime: 0,
  });
  return (
    <Page title={t.settings}>
      <ProblemNotice error={error} />
      {data && <SettingsForm settings={data} />}
    </Page>
  );
}

function SettingsForm({ settings }: { settings: Schemas['PanelSettings'] }) {
  const t = usePanelTexts();
  const fields = useFields({ ...settings, leadSeconds: String(settings.leadSeconds) });
  const save = useAction(() =>
    get(api.PUT('/panel-settings', { body: { ...fields.values, leadSeconds: Number(fields.values.leadSeconds) } })),
  );
  return (
    <Paper withBorder p="md">
      <Form action={save}>
        <RadioChoice label={t.mode} options={t.modes} {...fields.value('mode')} />
        <TextInput
          label={t.leadSeconds}
          w={220}
          type="number"
          min={5}
          max={600}
          required
          {...fields.text('leadSeconds')}
        />
        <Checkbox label={t.warnings} {...fields.check('warnings')} />
        {save.result && <Notice>{t.saved}</Notice>}
      </Form>
    </Paper>
  );
}
