import { Button, Group, Paper, Stack, TextInput } from '@mantine/core';
import { useMe } from '../../core/access/session';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { useDraftFields } from '../../core/ui/drafts';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import type { Message } from './queries';
import { useMessageTexts } from './texts';

const LONGEST_TEXT = 500;

interface Props {
  unit: string;
  messages: Message[];
  /** Someone who may only read is given no actions. */
  actions?: { send: (text: string) => Promise<unknown>; markRead: (message: Message) => Promise<unknown> };
}

/** Messages between the centre and one crew, as either side sees them. */
export function Conversation({ unit, messages, actions }: Props) {
  const t = useMessageTexts();
  const isCrew = useMe().role === 'crew';
  const fields = useDraftFields(`message/${unit}`, { text: '' });
  const send = useAction(async () => actions?.send(fields.values.text.trim()), fields.clear);
  const markRead = useAction(async (message: Message) => actions?.markRead(message));
  return (
    <Stack gap={6}>
      {messages.map((message) => {
        const own = message.fromCrew === isCrew;
        const receipt = message.readAt ? t.read : message.deliveredAt ? t.delivered : t.sent;
        return (
          <Paper key={message.id} withBorder p={6} ml={own ? 32 : 0} mr={own ? 0 : 32}>
            <div className="typed">{message.text}</div>
            <div className="line muted">
              {message.author} · <Time value={message.sentAt} />
              {own || message.readAt || !actions ? (
                <span className="end">{receipt}</span>
              ) : (
                <Button className="end" size="compact-sm" onClick={() => markRead.run(message)}>
                  {t.markRead}
                </Button>
              )}
            </div>
          </Paper>
        );
      })}
      {actions && (
        <form
          autoComplete="off"
          onSubmit={(event) => {
            event.preventDefault();
            if (fields.values.text.trim()) send.run();
          }}
        >
          <Group gap="xs" wrap="nowrap">
            <TextInput
              flex={1}
              aria-label={t.message}
              placeholder={t.message}
              maxLength={LONGEST_TEXT}
              {...fields.text('text')}
            />
            <Button type="submit" variant="default" size="sm" aria-busy={send.pending}>
              {t.send}
            </Button>
          </Group>
        </form>
      )}
      <ProblemNotice error={send.error ?? markRead.error} />
    </Stack>
  );
}
