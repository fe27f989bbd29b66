import { Button, Group, Paper, Stack } from '@mantine/core';
import { IconFileText } from '@tabler/icons-react';
import { useCan } from '../../core/access/session';
import { useLanguage } from '../../core/i18n/language';
import { formatDuration } from '../../core/time/format';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import type { Incoming } from '../../resources/hospitals/queries';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { PriorityMark } from '../cases/PriorityMark';
import { useCaseTexts } from '../cases/texts';
import { useFormTexts } from '../forms/texts';
import { HazardList } from '../hazards/HazardList';
import { PreAlertState } from './PreAlerts';

export function ArrivalTime({ incoming: { status, etaSeconds } }: { incoming: Incoming }) {
  const t = useHospitalTexts();
  const language = useLanguage();
  if (etaSeconds !== null) return `${t.arrivesIn}: ${formatDuration(etaSeconds, language)}`;
  return status === 'atHospital' ? t.arrived : t.notLeft;
}

export function Arrival({ incoming, onRead }: { incoming: Incoming; onRead: (form: number) => void }) {
  const t = useHospitalTexts();
  const cases = useCaseTexts();
  const forms = useFormTexts();
  const unitName = nameOf(useUnits().data, incoming.unit);
  const isHospital = useCan('ownHospital');
  const canRead = useCan('patientRecords') || isHospital;
  return (
    <Paper component="article" aria-label={unitName} withBorder p="sm">
      <Stack gap={6}>
        <Group gap={6} fz="lg">
          <strong className="line">
            <PriorityMark priority={incoming.priority} named size={18} /> · {cases.reasons[incoming.reason]}
          </strong>
          {incoming.forensic && <Tag strong>{forms.forensic}</Tag>}
          <strong className="timer" style={{ marginLeft: 'auto' }}>
            <ArrivalTime incoming={incoming} />
          </strong>
        </Group>
        <span className="muted">
          {unitName} · {forms.protocol} {incoming.protocolNumber}
        </span>
        <HazardList hazards={incoming.hazards} />
        {incoming.preAlerts.map((alert) => (
          <div key={alert.id}>
            <span className="typed">
              <strong>{t.preAlert}:</strong> {alert.summary}
            </span>
            <PreAlertState alert={alert} />
          </div>
        ))}
        {canRead && incoming.forms.length > 0 && (
          <Group gap="xs">
            {incoming.forms.map((id, at) => (
              <Button key={id} variant="default" leftSection={<IconFileText size={15} />} onClick={() => onRead(id)}>
                {forms.nthForm(at + 1, incoming.forms.length)}
              </Button>
            ))}
          </Group>
        )}
      </Stack>
    </Paper>
  );
}
