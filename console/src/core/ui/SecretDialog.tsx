import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useRef, useState } from 'react';
import { Dialog } from './Dialog';
import { Notice } from './Notice';
import { useCommonTexts } from './texts';

interface Props {
  title: string;
  explanation: string;
  secret: string;
  onClose: () => void;
}

/** Shows what can be seen only once. */
export function SecretDialog({ title, explanation, secret, onClose }: Props) {
  const t = useCommonTexts();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  function copy() {
    input.current?.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- navigator.clipboard is missing on plain HTTP.
    setCopied(document.execCommand('copy'));
  }

  return (
    <Dialog title={title} onClose={onClose} wide>
      <Stack gap="sm">
        <Notice>{explanation}</Notice>
        <TextInput ref={input} readOnly aria-label={title} value={secret} />
        <Group gap="xs">
          <Button data-autofocus onClick={copy}>
            {copied ? t.copied : t.copy}
          </Button>
          <Button variant="default" onClick={onClose}>
            {t.close}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
