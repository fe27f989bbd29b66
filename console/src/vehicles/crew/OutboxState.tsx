import { Button } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Problem } from '../../core/api/problem';
import { Time } from '../../core/time/Time';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { navigate } from '../../core/ui/route';
import { useStore } from '../../core/ui/store';
import { openDraft } from '../../dispatch/forms/useFormDraft';
import { useMissionTexts } from '../../dispatch/missions/texts';
import { useOutbox, useUnsentActions } from './context';
import type { OfflineAction } from './offlineActions';
import type { OutboxEntry } from './outbox';
import { useCrewTexts } from './texts';

/** What is delivered at once should not shake the screen. */
const PATIENCE_MS = 1500;

export function OutboxState() {
  const t = useCrewTexts();
  const { steps } = useMissionTexts();
  const outbox = useOutbox();
  const waiting = useUnsentActions(outbox).filter(({ kind }) => kind !== 'fix' && kind !== 'receipt').length;
  const [late] = useDebouncedValue(waiting > 0, PATIENCE_MS);
  const refused = useStore(outbox).find(({ refusal }) => refusal);

  function describe(action: OfflineAction) {
    if (action.kind === 'assessment' || action.kind === 'scan') return action.form.tag;
    return action.kind === 'step'
      ? steps[action.step]
      : action.kind === 'message'
        ? action.text
        : t.actions[action.kind];
  }

  function settle(entry: OutboxEntry) {
    const { action } = entry;
    if (action.kind === 'form') {
      openDraft(action.form, localStorage).set({ edit: action.edit });
      navigate('crew', 'forms', action.form);
    }
    outbox.dismiss(entry);
  }

  return (
    <>
      {late && waiting > 0 && <Notice>{t.waiting(waiting)}</Notice>}
      {refused?.refusal && (
        <Notice warning>
          <strong>
            {t.refused}: {describe(refused.action)} {'time' in refused.action && <Time value={refused.action.time} />}
          </strong>
          <ProblemNotice error={new Problem(refused.refusal.status, refused.refusal.body)} />
          <Button variant="default" onClick={() => settle(refused)}>
            {refused.action.kind === 'form' ? t.mendForm : t.understood}
          </Button>
        </Notice>
      )}
    </>
  );
}
