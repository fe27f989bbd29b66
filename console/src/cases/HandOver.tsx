import { useState } from 'react';
import { useCan, useMe } from '../access/session';
import { api, get } from '../api/client';
import type { Case } from '../api/types';
import { useAction } from '../api/useAction';
import { useDeskNames, useDesks } from '../calls/queries';
import { useCallTexts } from '../calls/texts';
import { usePolicy } from '../policy/queries';
import { Elapsed } from '../time/Elapsed';
import { RadioChoice } from '../ui/Choice';
import { FormDialog } from '../ui/Dialog';
import type { Shortcut } from '../ui/keyboard';
import { KeyButton } from '../ui/KeyButton';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFields } from '../ui/useFields';
import { rememberCase } from './queries';
import { useCaseTexts } from './texts';

const MOST_FREE = '';

const handOver = async (id: number, physician: string | null) =>
  rememberCase(await get(api.POST('/cases/{id}/hand-over', { params: { path: { id } }, body: { physician } })));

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
