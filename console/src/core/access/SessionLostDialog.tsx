import { Modal, Text } from '@mantine/core';
import { sessionLost } from '../api/client';
import { useStore } from '../ui/store';
import { useMe } from './session';
import { SignInForm } from './SignInForm';
import { useAccessTexts } from './texts';

/** Covers the screen without unmounting it: patients' details are hidden, and half-written forms are kept. */
export function SessionLostDialog() {
  const t = useAccessTexts();
  const { username } = useMe();
  return (
    <Modal
      opened={useStore(sessionLost)}
      title={t.sessionLost}
      size="sm"
      centered
      zIndex={1000}
      withCloseButton={false}
      onClose={() => undefined}
      overlayProps={{ bg: 'var(--ground)' }}
    >
      <Text size="sm" mb="sm">
        {t.sessionLostNote}
      </Text>
      <SignInForm username={username} onSomeoneElse={() => location.replace('/')} />
    </Modal>
  );
}
