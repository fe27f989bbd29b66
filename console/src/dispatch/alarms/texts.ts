import { defineTexts } from '../../core/i18n/texts';

export const useAlarmTexts = defineTexts({
  alarms: ['Alarmlar', 'Alarms'],
  none: ['Aşılan süre yok', 'No limit missed'],
  open: [(count: number) => `${count} alarm`, (count: number) => (count === 1 ? '1 alarm' : `${count} alarms`)],
  acknowledge: ['Gördüm', 'Acknowledge'],
  cause: ['Gecikme nedeni (isteğe bağlı)', 'Cause of the delay (optional)'],
  escalated: ['Sorumlu hekime çıktı', 'Escalated'],
  responsible: ['Sorumlu', 'Responsible'],
  seenBy: [(who: string) => `${who} gördü`, (who: string) => `Acknowledged by ${who}`],
  over: ['Artık gecikmiyor', 'No longer late'],
  mute: ['Sesleri kapat', 'Mute sounds'],
  unmute: ['Sesleri aç', 'Turn sounds on'],
  limits: {
    dispatch: ['Ekip görevlendirilmedi', 'No unit sent'],
    departure: ['Ekip hareket etmedi', 'Unit has not left'],
    scene: ['Olay yerine varılmadı', 'Not yet on scene'],
    hospital: ['Hastaneden ayrılmadı', 'Still at the hospital'],
  },
});
