import { defineTexts } from '../../core/i18n/texts';

export const useStatusTexts = defineTexts({
  status: ['Merkezin durumu', 'The centre’s status'],
  part: ['Bileşen', 'Part'],
  parts: {
    database: ['Veritabanı', 'Database'],
    disk: ['Disk', 'Disk'],
    clock: ['Saat', 'Clock'],
    map: ['Harita', 'Map'],
    broker: ['MQTT aracısı', 'MQTT broker'],
    exchange: ['Santral', 'Exchange'],
    radio: ['Telsiz', 'Radio'],
    webhooks: ['Kurum bildirimleri', 'Webhooks'],
    backup: ['Yedek', 'Backup'],
    nodes: ['Sunucular', 'Nodes'],
    jobs: ['Arka plan işleri', 'Background jobs'],
  },
  health: ['Durum', 'State'],
  healths: {
    ok: ['Sorun yok', 'No trouble'],
    unused: ['Kullanılmıyor', 'Not in use'],
    trouble: ['Sorun var', 'Trouble'],
  },
  last: ['En son', 'Last'],
  detail: ['Ayrıntı', 'Detail'],
  setUp: ['Kurulum', 'Setting up'],
  toFinish: ['Kurulumu tamamlayın', 'Finish setting up'],
  done: ['Tamam', 'Done'],
  steps: {
    map: ['Haritayı sunucuda içe aktarın:', 'Import a map on the server:'],
    stations: ['İstasyonları ekleyin', 'Add the stations'],
    hospitals: ['Hastaneleri ekleyin', 'Add the hospitals'],
    units: ['Ekipleri ekleyin', 'Add the units'],
    accounts: ['Herkese bir hesap açın', 'Give each person an account'],
    backup: ['Merkezi yedek klasörüyle başlatın:', 'Start the centre with a folder for backups:'],
  },
});
