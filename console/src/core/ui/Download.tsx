import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';

/** `path` is under /api/v1. */
export function Download({ label, path, query = {} }: { label: string; path: string; query?: object }) {
  return (
    <Button
      component="a"
      download
      href={`/api/v1${path}?${new URLSearchParams({ ...query }).toString()}`}
      variant="default"
      size="compact-xs"
      leftSection={<IconDownload size={13} aria-hidden />}
    >
      {label}
    </Button>
  );
}
