import { defineTexts } from '../../core/i18n/texts';

export const useMapTexts = defineTexts({
  map: ['Harita', 'Map'],
  zoomIn: ['Yakınlaştır', 'Zoom in'],
  zoomOut: ['Uzaklaştır', 'Zoom out'],
  showAll: ['Tümünü göster', 'Show everything'],
  madeUp: ['Kurgusal kent: gerçek bir yer değildir', 'Made-up town: not a real place'],
  noMap: ['Harita yüklenmemiş. Sunucuda şunu çalıştırın:', 'No map has been imported. On the server, run:'],
  importCommand: ['hizir map import DOSYA --data KLASÖR', 'hizir map import FILE --data DIR'],
  unavailable: ['Harita bu tarayıcıda çizilemiyor', 'This browser cannot draw the map'],
  unavailableNote: [
    'Harita için WebGL gerekir. Adres arama ve görevlendirme haritasız da çalışır.',
    'The map needs WebGL. Address search and dispatch work without it.',
  ],
});
