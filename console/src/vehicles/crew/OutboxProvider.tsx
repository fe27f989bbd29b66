import { type ReactNode, useEffect, useState } from 'react';
import { useMe } from '../../core/access/session';
import { OutboxContext } from './context';
import { deliver } from './delivery';
import { createOutbox } from './outbox';

const RETRY_MS = 3000;

/** Sends what this person did without a connection, whichever screen they are on now. */
export function OutboxProvider({ children }: { children: ReactNode }) {
  const { username, unit } = useMe();
  const [outbox] = useState(() => createOutbox(username, localStorage, (entries) => deliver(unit ?? '', entries)));
  useEffect(() => {
    const timer = setInterval(() => void outbox.flush(), RETRY_MS);
    return () => clearInterval(timer);
  }, [outbox]);
  return <OutboxContext value={outbox}>{children}</OutboxContext>;
}
