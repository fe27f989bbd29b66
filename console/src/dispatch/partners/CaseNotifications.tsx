import { Textarea } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { Dialog, FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import type { Shortcut } from '../../core/ui/keyboard';
import { KeyButton } from '../../core/ui/KeyButton';
import { Section } from '../../core/ui/Section';
import { orNull } from '../../core/ui/useFields';
import { Deliveries } from './Deliveries';
import { type Partner, usePartners } from './queries';
import { usePartnerTexts } from './texts';

export function CaseNotifications({ caseId, shortcut }: { caseId: number; shortcut: Shortcut }) {
  const t = usePartnerTexts();
  const canNotify = useCan('editCases');
  const agencies = usePartners().data?.filter(({ kind, disabled }) => kind !== 'exchange' && !disabled);
  const [notifying, setNotifying] = useState(false);
  return (
    <Section
      title={t.agencies}
      tools={
        canNotify && (
          <KeyButton shortcut={shortcut} onClick={() => setNotifying(true)}>
            {t.notify}
          </KeyButton>
        )
      }
    >
      <Deliveries subject={`case/${caseId}`} />
      {notifying && agencies && (
        <NotifyDialog caseId={caseId} agencies={agencies} onClose={() => setNotifying(false)} />
      )}
    </Section>
  );
}

function NotifyDialog({ caseId, agencies, onClose }: { caseId: number; agencies: Partner[]; onClose: () => void }) {
  const t = usePartnerTexts();
  const likely = agencies.find(({ kind }) => kind === 'police') ?? agencies[0];
  const fields = useDraftFields(`notification/${caseId}`, { partner: likely?.id ?? '', message: '' });

  function close() {
    fields.clear();
    onClose();
  }

  const body = { partner: fields.values.partner, message: orNull(fields.values.message) };
  const notify = useAction(
    () => get(api.POST('/cases/{id}/notifications', { params: { path: { id: caseId } }, body })),
    close,
  );

  if (!likely) {
    return (
      <Dialog title={t.notify} onClose={onClose}>
        {t.noAgencies}
      </Dialog>
    );
  }
  return (
    <FormDialog title={`${t.notify} · #${caseId}`} action={notify} submitLabel={t.send} onClose={close}>
      <RadioChoice
        label={t.agency}
        options={Object.fromEntries(agencies.map(({ id, name }) => [id, name]))}
        {...fields.value('partner')}
      />
      <Textarea label={t.message} description={t.whatIsSent} rows={3} {...fields.text('message')} />
    </FormDialog>
  );
}
