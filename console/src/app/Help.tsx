import { ActionIcon, Group, Table, Text } from '@mantine/core';
import { IconKeyboard } from '@tabler/icons-react';
import { useState } from 'react';
import { useLanguage } from '../core/i18n/language';
import { pick } from '../core/i18n/texts';
import { Dialog } from '../core/ui/Dialog';
import { type Shortcut, useShortcut } from '../core/ui/keyboard';
import { useAppTexts } from './texts';

const help: Shortcut = { keys: ['F1', '?'], label: ['Bu yardımı aç', 'Open this help'] };

const everywhere: Shortcut[] = [
  { keys: ['↑', '↓'], label: ['Listede gezin', 'Move in a list'] },
  { keys: ['Ctrl+Enter'], label: ['Formu kaydet', 'Submit the form'] },
  help,
];

export function Help({ shortcuts }: { shortcuts: Shortcut[] }) {
  const t = useAppTexts();
  const language = useLanguage();
  const [open, setOpen] = useState(false);
  useShortcut(help, () => setOpen(true));
  return (
    <>
      <ActionIcon variant="subtle" aria-label={t.help} title={`${t.help} (F1)`} onClick={() => setOpen(true)}>
        <IconKeyboard size={18} />
      </ActionIcon>
      {open && (
        <Dialog title={t.help} onClose={() => setOpen(false)} wide>
          <Table verticalSpacing={5}>
            <Table.Tbody>
              {[...shortcuts, ...everywhere].map(({ keys, label }) => (
                <Table.Tr key={keys.join()}>
                  <Table.Th scope="row">
                    <Group gap={4} wrap="nowrap">
                      {keys.map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                    </Group>
                  </Table.Th>
                  <Table.Td>{pick(label, language)}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
          <Text size="sm" c="dimmed" mt="sm">
            {t.helpNote}
          </Text>
        </Dialog>
      )}
    </>
  );
}
