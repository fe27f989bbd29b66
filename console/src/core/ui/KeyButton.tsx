import { Button, type ButtonProps } from '@mantine/core';
import { type Shortcut, useShortcut } from './keyboard';

const NO_SHORTCUT: Shortcut = { keys: [], label: ['', ''] };

interface Props extends ButtonProps {
  shortcut?: Shortcut;
  onClick: () => void;
}

/** A button that shows its key, and answers to it for as long as it is on the screen. */
export function KeyButton({ shortcut = NO_SHORTCUT, onClick, children, ...button }: Props) {
  const [key] = shortcut.keys;
  useShortcut(shortcut, () => onClick());
  return (
    <Button variant="default" size="compact-xs" aria-keyshortcuts={key} onClick={() => onClick()} {...button}>
      {children} {key && <kbd aria-hidden>{key}</kbd>}
    </Button>
  );
}
