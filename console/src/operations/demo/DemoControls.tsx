import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { defineTexts } from '../../core/i18n/texts';
import { useCentre } from '../../core/time/centre';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { navigate } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';

const useTexts = defineTexts({
  madeUp: ['Demo: veriler kurgusaldır', 'Demo: made-up data'],
  automatic: ['Otomatik yönetiliyor', 'Autopilot is dispatching'],
  manual: ['Komuta sizde', 'You are dispatching'],
  takeOver: ['Komutayı devral', 'Take over'],
  drill: ['Deprem tatbikatı başlat', 'Start an earthquake drill'],
  handBack: ['Otomatiğe bırak', 'Hand back'],
});

export function DemoControls() {
  const t = useTexts();
  const { clockSpeed } = useCentre();
  const canDispatch = useCan('dispatch');
  const { data } = useQuery({
    queryKey: ['demo'],
    queryFn: () => get(api.GET('/demo')),
    meta: { follows: ['demo'] },
    enabled: canDispatch,
  });
  const setAutopilot = useAction((autopilot: boolean) => get(api.PUT('/demo', { body: { autopilot } })));
  const drill = useAction(
    () => get(api.PUT('/demo', { body: { drill: true } })),
    () => navigate('incidents', 'board'),
  );
  return (
    <Group gap="xs">
      <Tag strong>
        {t.madeUp}
        {clockSpeed !== 1 && ` · ${clockSpeed}×`}
      </Tag>
      {data && (
        <>
          <span role="status" className="muted">
            {data.autopilot ? t.automatic : t.manual}
          </span>
          <Button variant="default" size="compact-xs" onClick={() => setAutopilot.run(!data.autopilot)}>
            {data.autopilot ? t.takeOver : t.handBack}
          </Button>
          {!data.drill && (
            <Button variant="default" size="compact-xs" onClick={() => drill.run()}>
              {t.drill}
            </Button>
          )}
        </>
      )}
      <ProblemNotice error={setAutopilot.error ?? drill.error} />
    </Group>
  );
}
