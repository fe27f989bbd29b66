import { ActionIcon, Button, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { setLanguage, useLanguage } from '../core/i18n/language';
import { useAppTexts } from './texts';

export function Preferences() {
  const t = useAppTexts();
  const otherLanguage = useLanguage() === 'tr' ? 'en' : 'tr';
  const { setColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === 'dark';
  const schemeLabel = dark ? t.light : t.dark;
  return (
    <>
      <Button variant="subtle" px={8} lang={otherLanguage} onClick={() => setLanguage(otherLanguage)}>
        {t.otherLanguage}
      </Button>
      <ActionIcon
        variant="subtle"
        aria-label={schemeLabel}
        title={schemeLabel}
        onClick={() => setColorScheme(dark ? 'light' : 'dark')}
      >
        {dark ? <IconSun size={17} /> : <IconMoon size={17} />}
      </ActionIcon>
    </>
  );
}
