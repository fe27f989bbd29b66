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
import { useOutbox, useWaitingDeeds } from './context';
import type { Deed } from './deeds';
import type { Parcel } from './outbox';
import { useCrewTexts } from './texts';

/** What is delivered at once should not shake the screen. */
const PATIENCE_MS = 1500;

export function OutboxState() {
  const t = useCrewTexts();
  const { steps } = useMissionTexts();
  const outbox = useOutbox();
  const waiting = useWaitingDeeds(outbox).filter(({ kind }) => kind !== 'fix' && kind !== 'receipt').length;
  const [late] = useDebouncedValue(waiting > 0, PATIENCE_MS);
  const refused = useStore(outbox).find(({ refusal }) => refusal);

  function describe(deed: Deed) {
    if (deed.kind === 'assessment' || deed.kind === 'scan') return deed.form.tag;
    return deed.kind === 'step' ? steps[deed.step] : deed.kind === 'message' ? deed.text : t.deeds[deed.kind];
  }

  function settle(parcel: Parcel) {
    const { deed } = parcel;
    if (deed.kind === 'form') {
      openDraft(deed.form, localStorage).set({ edit: deed.edit });
      navigate('crew', 'forms', deed.form);
    }
    outbox.dismiss(parcel);
  }

  return (
    <>
      {late && waiting > 0 && <Notice>{t.waiting(waiting)}</Notice>}
      {refused?.refusal && (
        <Notice warning>
          <strong>
            {t.refused}: {describe(refused.deed)} {'time' in refused.deed && <Time value={refused.deed.time} />}
          </strong>
          <ProblemNotice error={new Problem(refused.refusal.status, refused.refusal.body)} />
          <Button variant="default" onClick={() => settle(refused)}>
            {refused.deed.kind === 'form' ? t.mendForm : t.understood}
          </Button>
        </Notice>
      )}
    </>
  );
}
