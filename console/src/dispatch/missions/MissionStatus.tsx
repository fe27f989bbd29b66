import type { Mission } from '../../core/api/types';
import { Tag } from '../../core/ui/Tag';
import { useFleetTexts } from '../../resources/fleet/texts';
import { useMissionTexts } from './texts';

export function MissionStatus({ mission: { ending, status, toAddress } }: { mission: Mission }) {
  const t = useMissionTexts();
  const statuses = { ...useFleetTexts().statuses, ...(toAddress && t.statusesToAddress) };
  return <Tag strong={!ending}>{ending ? t.endings[ending] : statuses[status]}</Tag>;
}
