import { Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** A screen that is read from top to bottom. */
export function Page({ title, actions, children }: { title: string; actions?: ReactNode; children: ReactNode }) {
  return (
    <div className={classes.page}>
      <Stack gap="sm" maw={1180} mx="auto">
        <Group justify="space-between" mih={32}>
          <Title order={1}>{title}</Title>
          <Group gap="xs">{actions}</Group>
        </Group>
        {children}
      </Stack>
    </div>
  );
}
