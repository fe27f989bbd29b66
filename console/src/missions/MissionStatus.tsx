import type { Mission } from '../api/types';
import { useFleetTexts } from '../fleet/texts';
import { Tag } from '../ui/Tag';
import { useMissionTexts } from './texts';

export function MissionStatus({ mission: { ending, status, toAddress } }: { mission: Mission }) {
  const t = useMissionTexts();
  const statuses = { ...useFleetTexts().statuses, ...(toAddress && t.statusesToAddress) };
  return <Tag strong={!ending}>{ending ? t.endings[ending] : statuses[status]}</Tag>;
}
