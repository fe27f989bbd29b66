import { Center, Group, Paper, Stack, Title } from '@mantine/core';
import { SignInForm } from '../core/access/SignInForm';
import { Preferences } from './Preferences';
import { useAppTexts } from './texts';

export function SignInScreen() {
  const t = useAppTexts();
  return (
    <Center component="main" mih="100dvh" p="md">
      <Stack w={340} gap="sm">
        <Paper withBorder p="xl" radius="md">
          <Group gap="sm" mb="lg" wrap="nowrap">
            <img src="/favicon.svg" alt="" width={42} height={42} />
            <div>
              <Title order={1}>Hızır</Title>
              <div className="muted">{t.tagline}</div>
            </div>
          </Group>
          <SignInForm />
        </Paper>
        <Group justify="center" gap={4}>
          <Preferences />
        </Group>
      </Stack>
    </Center>
  );
}
