import { Modal } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { sessionLost } from '../api/client';
import { Form, type FormProps } from './Form';
import { useStore } from './store';
import { useCommonTexts } from './texts';

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. Gives the focus back to where it came from. */
export function Dialog({ title, onClose, wide = false, children }: DialogProps) {
  const t = useCommonTexts();
  const signingIn = useStore(sessionLost);
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    },
    [opener],
  );
  return (
    <Modal
      opened
      title={title}
      size={wide ? 'lg' : 'md'}
      onClose={onClose}
      closeOnClickOutside={false}
      closeOnEscape={!signingIn}
      trapFocus={!signingIn}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': t.close }}
    >
      {children}
    </Modal>
  );
}

export function FormDialog({ title, onClose, wide, ...form }: DialogProps & FormProps) {
  return (
    <Dialog title={title} onClose={onClose} wide={wide}>
      <Form onCancel={onClose} {...form} />
    </Dialog>
  );
}
