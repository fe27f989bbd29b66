import { defineTexts } from '../i18n/texts';

export const useTimeTexts = defineTexts({
  late: ['Gecikti', 'Late'],
  limit: ['Süre sınırı', 'Time limit'],
  now: ['Şimdi', 'Now'],
  timeFormat: ['Saat ve dakika, örneğin 14:05', 'Hour and minute, such as 14:05'],
});
