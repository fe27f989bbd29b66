import { useLanguage } from '../../core/i18n/language';
import { formatExactDuration } from '../../core/time/format';

export function useNumbers() {
  const language = useLanguage();
  const plain = new Intl.NumberFormat(language, { maximumFractionDigits: 2 });
  const share = new Intl.NumberFormat(language, { style: 'percent', maximumFractionDigits: 1 });
  return {
    plain: (value: number) => plain.format(value),
    percent: (value: number) => share.format(value / 100),
    duration: (seconds: number) => formatExactDuration(seconds, language),
  };
}
