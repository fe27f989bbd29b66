import { Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { href } from '../../core/ui/route';
import { usePanelTexts } from './texts';

/** A panel's alarm makes no sound, since no patient waits on it. */
export function PanelAlarms() {
  const t = usePanelTexts();
  const alarms = useQuery({
    queryKey: ['panelAlarms'],
    queryFn: async () => (await get(api.GET('/panel-alarms'))).items,
    meta: { follows: ['display', 'panel'] },
  }).data;
  if (!alarms?.length) return null;
  return (
    <section aria-label={t.alarms} role="alert">
      <Button
        component="a"
        href={href('panels')}
        variant="default"
        size="compact-xs"
        leftSection={<IconAlertTriangle size={14} className="late" aria-hidden />}
      >
        {t.alarmCount(alarms.length)}
      </Button>
    </section>
  );
}
