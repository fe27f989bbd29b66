import { useState } from 'react';
import { useCan, useMe } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Case } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { usePolicy } from '../../core/policy/queries';
import { Elapsed } from '../../core/time/Elapsed';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import type { Shortcut } from '../../core/ui/keyboard';
import { KeyButton } from '../../core/ui/KeyButton';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useFields } from '../../core/ui/useFields';
import { useDeskNames, useDesks } from '../calls/queries';
import { useCallTexts } from '../calls/texts';
import { showSavedCase } from './queries';
import { useCaseTexts } from './texts';

const MOST_FREE = '';

const handOver = async (id: number, physician: string | null) =>
  showSavedCase(await get(api.POST('/cases/{id}/hand-over', { params: { path: { id } }, body: { physician } })));

/** Which physician has a case, and the ways to change that. */
export function HandOver({
  current,
  shortcuts,
}: {
  current: Case;
  shortcuts: Record<'handOver' | 'takeOver', Shortcut>;
}) {
  const t = useCaseTexts();
  const { username } = useMe();
  const nameOf = useDeskNames();
  const limitSeconds = usePolicy().data?.handOverSeconds;
  const { physician, waitingSince } = current;
  const open = current.status !== 'closed';
  const canTake = useCan('dispatch') && open && physician !== username;
  const canHand = useCan('editCases') && open;
  const take = useAction(() => handOver(current.id, username));
  const [handing, setHanding] = useState(false);
  if (!open && !physician) return null;
  return (
    <>
      <div className="line">
        <span className="truncate" title={physician ?? t.noPhysician}>
          {physician ? t.withPhysician(nameOf(physician)) : t.noPhysician}
        </span>
        {!physician && waitingSince && current.reason !== 'transfer' && (
          <Elapsed since={waitingSince} limitSeconds={limitSeconds} />
        )}
        <span className="line end">
          {canTake && (
            <KeyButton shortcut={shortcuts.takeOver} onClick={() => take.run()}>
              {t.takeOver}
            </KeyButton>
          )}
          {canHand && (
            <KeyButton shortcut={shortcuts.handOver} onClick={() => setHanding(true)}>
              {t.handOver}
            </KeyButton>
          )}
        </span>
      </div>
      <ProblemNotice error={take.error} />
      {handing && <HandOverDialog current={current} onClose={() => setHanding(false)} />}
    </>
  );
}

function HandOverDialog({ current, onClose }: { current: Case; onClose: () => void }) {
  const t = useCaseTexts();
  const { states } = useCallTexts();
  const [physicians] = useState(useDesks().data?.filter(({ role, ready }) => ready && role === 'physician') ?? []);
  const fields = useFields({ physician: MOST_FREE });
  const hand = useAction(() => handOver(current.id, fields.values.physician || null), onClose);
  const named = physicians.map(
    ({ username, name, call }) => [username, call ? `${name} · ${states.talking}` : name] as const,
  );
  return (
    <FormDialog title={t.case(current.id)} action={hand} submitLabel={t.handOver} onClose={onClose}>
      <RadioChoice<string>
        label={t.physician}
        options={{ [MOST_FREE]: t.mostFree, ...Object.fromEntries(named) }}
        {...fields.value('physician')}
      />
    </FormDialog>
  );
}
