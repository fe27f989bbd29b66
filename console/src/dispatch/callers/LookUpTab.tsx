import { Button, Group, Paper, Stack, TextInput, Title } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useStore } from '../../core/ui/store';
import { BlockButton } from './BlockButton';
import { CallerHistory, CallerIdentity } from './CallerCard';
import { KnownPlaces } from './KnownPlaces';
import { lookedUpNumber } from './lookUp';
import { formatPhone } from './phones';
import { useCaller } from './queries';
import { useCallerTexts } from './texts';

export function LookUpTab() {
  const t = useCallerTexts();
  const sought = useStore(lookedUpNumber);
  const [typed, setTyped] = useState(formatPhone(sought ?? ''));
  const { data: caller, error } = useCaller(sought);
  const canBlock = useCan('blockCallers');
  const canExport = useCan('exportHoaxes');
  return (
    <Page title={t.lookUp}>
      <form
        autoComplete="off"
        onSubmit={(event) => {
          event.preventDefault();
          // The number goes into a URL's path, so only its digits and plus sign are kept.
          lookedUpNumber.set(typed.replace(/[^\d+]/g, '') || '0');
        }}
      >
        <Group gap="xs">
          <TextInput
            type="tel"
            required
            aria-label={t.number}
            placeholder={t.number}
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
          <Button type="submit" size="sm">
            {t.find}
          </Button>
          <span className="muted">{t.journalled}</span>
        </Group>
      </form>
      <ProblemNotice error={error} />
      {caller?.phone === null && <Notice warning>{t.notANumber}</Notice>}
      {caller?.phone && (
        <Paper withBorder p="md" maw={640}>
          <Stack gap="xs">
            <Group gap="xs">
              <Title order={2} mr="auto">
                {formatPhone(caller.phone)}
              </Title>
              {canExport && caller.hoaxes > 0 && (
                <Button
                  component="a"
                  variant="default"
                  size="compact-xs"
                  download
                  href={`/api/v1/callers/${encodeURIComponent(caller.phone)}/hoaxes.csv`}
                >
                  {t.exportHoaxes}
                </Button>
              )}
              {canBlock && <BlockButton phone={caller.phone} />}
            </Group>
            <CallerIdentity caller={caller} />
            <KnownPlaces places={caller.places} />
            <CallerHistory caller={caller} />
          </Stack>
        </Paper>
      )}
    </Page>
  );
}
