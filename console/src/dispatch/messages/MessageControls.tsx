import { Button, Group, Stack } from '@mantine/core';
import { IconMessage } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { Dialog } from '../../core/ui/Dialog';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { useChime } from '../../core/ui/useChime';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { Conversation } from './Conversation';
import { type Message, useConversation, useUnreadFromCrews } from './queries';
import { useMessageTexts } from './texts';

const MESSAGE_HERTZ = [660, 880];

/** The centre's end of the crews' messages. */
export function MessageControls() {
  const t = useMessageTexts();
  const units = useUnits().data;
  const unread = useUnreadFromCrews();
  const waiting = [...new Set(unread.map((message) => message.unit))].reverse();
  const [open, setOpen] = useState(false);
  const [unit, setUnit] = useState<string | null>(null);
  useChime(
    unread.map(({ id }) => id),
    MESSAGE_HERTZ,
  );
  return (
    <>
      <Button
        variant={unread.length > 0 ? 'filled' : 'subtle'}
        size="compact-xs"
        flex="none"
        leftSection={<IconMessage size={14} aria-hidden />}
        onClick={() => {
          setUnit(waiting[0] ?? unit);
          setOpen(true);
        }}
      >
        {unread.length > 0 ? t.unread(unread.length) : t.messages}
      </Button>
      {open && (
        <Dialog title={t.messages} onClose={() => setOpen(false)} wide>
          <Stack gap="xs" mih={260}>
            <RecordSelect description={t.onTheAir} label={t.unit} records={units} value={unit} onChange={setUnit} />
            <Group gap={6}>
              {waiting
                .filter((id) => id !== unit)
                .map((id) => (
                  <Button key={id} size="compact-xs" onClick={() => setUnit(id)}>
                    {nameOf(units, id)}
                  </Button>
                ))}
            </Group>
            {unit && <WithCrew key={unit} unit={unit} />}
          </Stack>
        </Dialog>
      )}
    </>
  );
}

function WithCrew({ unit }: { unit: string }) {
  const actions = {
    send: (text: string) => get(api.POST('/messages', { body: { unit, text } })),
    markRead: ({ id }: Message) =>
      get(api.POST('/messages/{id}/receipts', { params: { path: { id } }, body: { state: 'read' } })),
  };
  const { data = [] } = useConversation(unit);
  return <Conversation unit={unit} messages={data} actions={useCan('enterSteps') ? actions : undefined} />;
}
