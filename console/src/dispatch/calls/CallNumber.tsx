import { Tag } from '../../core/ui/Tag';
import { formatPhone } from '../callers/phones';
import type { Call } from './queries';
import { useCallTexts } from './texts';

/** The number, or why there is none. A network gives a handset with no SIM a stand-in made of digits. */
export function CallNumber({ call: { phone, presented, blocked } }: { call: Call }) {
  const t = useCallTexts();
  const missing = presented && /\d/.test(presented) ? t.noSim : t.withheld;
  return (
    <>
      <span title={presented ?? undefined}>{phone ? formatPhone(phone) : missing}</span>{' '}
      {blocked && <Tag strong>{t.blocked}</Tag>}
    </>
  );
}
