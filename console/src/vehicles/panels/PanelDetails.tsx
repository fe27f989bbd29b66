import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { Choice } from '../../core/ui/Choice';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { issueCredentials } from './credentials';
import { type RoadPanel, useDevices } from './queries';
import { usePanelTexts } from './texts';

const TEST_SECONDS = 10;

export function PanelDetails({ panel, onEdit }: { panel: RoadPanel; onEdit: () => void }) {
  const t = usePanelTexts();
  const common = useCommonTexts();
  const [mayWarn, mayEdit, mayIssue] = [useCan('markMap'), useCan('editFleet'), useCan('manageDevices')];
  const [dialog, setDialog] = useState<'warn' | 'issue' | 'remove'>();
  const close = () => setDialog(undefined);
  const { id, display, notice } = panel;
  const params = { path: { id } };
  const act = useAction((request: () => Promise<unknown>) => request());
  const lacksDevice = useDevices().data?.every(({ kind, owner }) => kind !== 'panel' || owner !== id);
  const warns = notice && notice.face !== 'test';
  const button = (label: string, onClick: () => void) => (
    <Button variant="default" size="compact-xs" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <Stack gap={6} pt={0}>
      {display?.alarmSince && (
        <Notice warning>
          {t.alarmed} <Time value={display.alarmSince} />{' '}
          {mayWarn && button(t.clearAlarm, () => act.run(() => get(api.DELETE('/panels/{id}/alarm', { params }))))}
        </Notice>
      )}
      {display?.fault && <span className="typed">{display.fault}</span>}
      {lacksDevice && <span className="muted">{t.noCredentials}</span>}
      {warns && (
        <span>
          {t.faces[notice.face]} → <Time value={notice.until} />
        </span>
      )}
      <Group gap={6}>
        {mayWarn &&
          !warns &&
          button(t.test, () =>
            act.run(() =>
              get(api.PUT('/panels/{id}/notice', { params, body: { face: 'test', seconds: TEST_SECONDS } })),
            ),
          )}
        {mayWarn &&
          (warns
            ? button(t.endWarning, () => act.run(() => get(api.DELETE('/panels/{id}/notice', { params }))))
            : button(t.warn, () => setDialog('warn')))}
        {mayEdit && button(common.edit, onEdit)}
        {mayIssue && button(t.credentials, () => setDialog('issue'))}
        {mayEdit && button(t.remove, () => setDialog('remove'))}
      </Group>
      <ProblemNotice error={act.error} />
      {dialog === 'warn' && <WarningDialog id={id} onClose={close} />}
      {dialog === 'issue' && (
        <ConfirmDialog
          title={`${t.credentials}: ${id}`}
          note={t.issueNote}
          submitLabel={t.issue}
          perform={() => issueCredentials({ kind: 'panel', owner: id })}
          onClose={close}
        />
      )}
      {dialog === 'remove' && (
        <ConfirmDialog
          title={t.reallyRemove(id)}
          submitLabel={t.remove}
          perform={() => get(api.DELETE('/panels/{id}', { params }))}
          onClose={close}
        />
      )}
    </Stack>
  );
}

function WarningDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const t = usePanelTexts();
  const fields = useFields<{ face: 'accident' | 'closure'; minutes: string }>({ face: 'accident', minutes: '30' });
  const body = { face: fields.values.face, seconds: Number(fields.values.minutes) * 60 };
  const save = useAction(() => get(api.PUT('/panels/{id}/notice', { params: { path: { id } }, body })), onClose);
  return (
    <FormDialog title={`${t.warning}: ${id}`} action={save} onClose={onClose}>
      <Choice
        label={t.warning}
        options={{ accident: t.faces.accident, closure: t.faces.closure }}
        {...fields.value('face')}
      />
      <TextInput label={t.minutes} type="number" min={1} max={10_080} required {...fields.text('minutes')} />
    </FormDialog>
  );
}
