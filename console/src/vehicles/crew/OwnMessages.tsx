import { Button } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { nowMs } from '../../core/time/clock';
import { Notice } from '../../core/ui/Notice';
import { Section } from '../../core/ui/Section';
import { useChime } from '../../core/ui/useChime';
import { Conversation } from '../../dispatch/messages/Conversation';
import { type Message, useConversation } from '../../dispatch/messages/queries';
import { useMessageTexts } from '../../dispatch/messages/texts';
import { useOutbox, useUnsentActions } from './context';
import classes from './crew.module.css';
import type { OfflineAction } from './offlineActions';
import { useCrewTexts } from './texts';

const MESSAGE_HERTZ = [660, 880];
const SHOWN = 5;

const now = () => new Date(nowMs()).toISOString();

function useOwnMessages(unit: string) {
  const outbox = useOutbox();
  const actions = useUnsentActions(outbox);
  function post(action: OfflineAction) {
    outbox.add(action);
    return Promise.resolve();
  }
  const findReading = ({ id }: Message) =>
    actions.flatMap((action) =>
      action.kind === 'receipt' && action.message === id && action.state === 'read' ? [action.time] : [],
    )[0];
  return {
    messages: (useConversation(unit).data ?? []).map((message) => ({
      ...message,
      readAt: message.readAt ?? findReading(message) ?? null,
    })),
    unsent: actions.filter((action) => action.kind === 'message'),
    send: (text: string) => post({ kind: 'message', text, time: now() }),
    markRead: ({ id }: Message) => post({ kind: 'receipt', message: id, state: 'read', time: now() }),
  };
}

/** The oldest unread message from the centre, above whatever screen is open. */
export function MessageAlert({ unit }: { unit: string }) {
  const t = useMessageTexts();
  const outbox = useOutbox();
  const { messages, markRead } = useOwnMessages(unit);
  const unread = messages.filter(({ fromCrew, readAt }) => !fromCrew && !readAt);
  const confirmed = useRef(new Set<number>());
  useChime(
    unread.map(({ id }) => id),
    MESSAGE_HERTZ,
  );
  useEffect(() => {
    for (const { id, deliveredAt } of unread) {
      if (deliveredAt || confirmed.current.has(id)) continue;
      confirmed.current.add(id);
      outbox.add({ kind: 'receipt', message: id, state: 'delivered', time: now() });
    }
  });
  const [first] = unread;
  return (
    first && (
      <Notice warning>
        <div className={`typed ${classes.message}`}>{first.text}</div>
        <Button onClick={() => void markRead(first)}>{t.markRead}</Button>
      </Notice>
    )
  );
}

export function OwnMessages({ unit }: { unit: string }) {
  const t = useMessageTexts();
  const { notSentYet } = useCrewTexts();
  const { messages, unsent, ...actions } = useOwnMessages(unit);
  return (
    <Section title={t.messages}>
      <Conversation unit={unit} messages={messages.slice(-SHOWN)} actions={actions} />
      {unsent.map(({ time, text }) => (
        <div key={time} className="typed">
          {notSentYet}: {text}
        </div>
      ))}
    </Section>
  );
}
