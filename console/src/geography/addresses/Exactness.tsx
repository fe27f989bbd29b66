import type { Place } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance } from '../../core/time/format';
import { useAddressTexts } from './texts';

/** What was found, and how far from its point the real spot may lie. */
export function Exactness({ place: { kind, accuracyMeters } }: { place: Pick<Place, 'kind' | 'accuracyMeters'> }) {
  const t = useAddressTexts();
  const language = useLanguage();
  return `${t.kinds[kind]} ±${formatDistance(Math.max(10, accuracyMeters), language)}`;
}
