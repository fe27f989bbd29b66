import type { Place } from '../api/types';
import { useLanguage } from '../i18n/language';
import { formatDistance } from '../time/format';
import { useAddressTexts } from './texts';

/** What was found, and how far from its point the real spot may lie. */
export function Exactness({ place: { kind, accuracyMeters } }: { place: Pick<Place, 'kind' | 'accuracyMeters'> }) {
  const t = useAddressTexts();
  const language = useLanguage();
  return `${t.kinds[kind]} ±${formatDistance(Math.max(10, accuracyMeters), language)}`;
}
