import { defineTexts } from '../../core/i18n/texts';

export const useRadioTexts = defineTexts({
  unit: ['Ekip', 'Unit'],
  radioId: ['Telsiz numarası', 'Radio id'],
  radioIdHint: [
    'Araçtaki cihaza verilen numara. Telsizi kaldırmak için boş bırakın.',
    "The number that the vehicle's device was given. Leave it empty to remove the radio.",
  ],
  lastHeard: ['Son yanıt', 'Last heard'],
  neverHeard: ['Henüz yanıt yok', 'Not yet heard'],
  ago: ['önce', 'ago'],
  emergency: ['Acil durum düğmesi açık', 'Emergency switch on'],
  noUnits: ['Henüz ekip yok', 'No units yet'],
  noBase: [
    'Henüz bir baz istasyonu bağlanmadı; araçlar telsizle sorgulanmıyor.',
    'No base station has connected yet, so no vehicle is polled by radio.',
  ],
  baseAlive: ['Baz istasyonu çalışıyor', 'Base station at work'],
  baseSilent: ['Baz istasyonundan haber alınamıyor', 'Base station silent'],
});
