import { IconPlugConnectedX } from '@tabler/icons-react';
import { defineTexts } from '../i18n/texts';
import { Time } from '../time/Time';
import { useStore } from '../ui/store';
import { staleSince } from './connection';
import classes from './StaleBanner.module.css';

const useTexts = defineTexts({
  lost: ['Bağlantı kesildi: ekran güncel değil.', 'Connection lost: this screen is out of date.'],
  retrying: ['Yeniden bağlanılıyor. Son güncelleme:', 'Reconnecting. Last update:'],
});

export function StaleBanner() {
  const t = useTexts();
  const since = useStore(staleSince);
  if (!since) return null;
  return (
    <div role="alert" className={classes.banner}>
      <IconPlugConnectedX size={18} aria-hidden />
      <strong>{t.lost}</strong> {t.retrying} <Time value={since} />
    </div>
  );
}
