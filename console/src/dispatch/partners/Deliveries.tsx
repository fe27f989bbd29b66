import { Anchor, Stack } from '@mantine/core';
import { IconCheck, IconClockExclamation, IconSend, IconX } from '@tabler/icons-react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { RowButton } from '../../core/ui/DataTable';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { nameOf } from '../../resources/fleet/queries';
import { type Delivery, useDeliveries, usePartners } from './queries';
import { usePartnerTexts } from './texts';

const ICONS = { pending: IconSend, delivered: IconCheck, givenUp: IconX };

/** The webhooks about a subject, or else all that are on their way, each with its state. Nothing if there are none. */
export function Deliveries({ subject }: { subject?: string }) {
  const { data, error } = useDeliveries(subject);
  if (!data?.length) return <ProblemNotice error={error} />;
  return (
    <Stack component="ul" gap={6} aria-live="polite">
      {data.map((delivery) => (
        <DeliveryRow key={delivery.id} delivery={delivery} withSubject={!subject} />
      ))}
    </Stack>
  );
}

function DeliveryRow({ delivery, withSubject }: { delivery: Delivery; withSubject: boolean }) {
  const t = usePartnerTexts();
  const { id, state, lastError } = delivery;
  const requests: Partial<Record<string, string>> = t.requests;
  const partner = nameOf(usePartners().data, delivery.partner);
  const title = requests[delivery.type] ?? partner;
  const canWithdraw = useCan('editCases') && state === 'pending';
  const withdraw = useAction(() => get(api.DELETE('/deliveries/{id}', { params: { path: { id } } })));
  const failing = state === 'pending' && lastError !== null;
  const Icon = failing ? IconClockExclamation : ICONS[state];
  const [kind, caseId = ''] = delivery.subject.split('/');
  return (
    <li>
      <div className="line">
        <strong className="truncate">{title}</strong>
        {withSubject && kind === 'case' && <Anchor href={href('dispatch', caseId)}>#{caseId}</Anchor>}
        <span className="muted">
          <Time value={delivery.deliveredAt ?? delivery.createdAt} />
        </span>
        <span className="end">
          {canWithdraw && <RowButton label={t.withdraw} row={title} onClick={() => withdraw.run()} />}
        </span>
      </div>
      <div className={failing ? 'line late' : 'line'}>
        <Icon size={14} aria-hidden />
        {failing ? t.failing(delivery.attempts) : t.states[state]}
      </div>
      {state !== 'delivered' && (
        <small className="muted typed" lang="en">
          {lastError}
        </small>
      )}
      <ProblemNotice error={withdraw.error} />
    </li>
  );
}
