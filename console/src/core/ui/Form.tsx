import { Button, Group, Stack } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Action } from '../api/useAction';
import { ProblemNotice } from './ProblemNotice';
import { useCommonTexts } from './texts';
import classes from './ui.module.css';

export interface FormProps {
  action: Action<void>;
  submitLabel?: ReactNode;
  cancelLabel?: string;
  onCancel?: () => void;
  /** Enter in a field does not submit: for forms that are filled while talking. Ctrl+Enter always does. */
  deliberate?: boolean;
  /** The buttons stay in sight while the fields scroll. */
  stickyButtons?: boolean;
  children: ReactNode;
}

/** Fields, then why they were refused, then the buttons. A refusal leaves the fields as they were typed. */
export function Form({
  action,
  submitLabel,
  cancelLabel,
  onCancel,
  deliberate = false,
  stickyButtons = false,
  children,
}: FormProps) {
  const t = useCommonTexts();

  function handleKey(event: KeyboardEvent<HTMLFormElement>) {
    if (event.key !== 'Enter') return;
    const forced = event.ctrlKey || event.metaKey;
    if (forced || (deliberate && event.target instanceof HTMLInputElement)) event.preventDefault();
    if (forced) event.currentTarget.requestSubmit();
  }

  return (
    <form
      autoComplete="off"
      onKeyDown={handleKey}
      onSubmit={(event) => {
        event.preventDefault();
        action.run();
      }}
    >
      <Stack gap="sm">
        {children}
        <Stack gap="sm" className={stickyButtons ? classes.stickyButtons : undefined}>
          <ProblemNotice error={action.error} />
          <Group gap="xs" mt={4}>
            {/* The button stays enabled while it waits, since disabling it would drop the focus. */}
            <Button type="submit" size="sm" aria-busy={action.pending}>
              {submitLabel ?? t.save}
            </Button>
            {onCancel && (
              <Button variant="default" size="sm" onClick={onCancel}>
                {cancelLabel ?? t.cancel}
              </Button>
            )}
          </Group>
        </Stack>
      </Stack>
    </form>
  );
}
