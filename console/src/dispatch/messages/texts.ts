import { defineTexts } from '../../core/i18n/texts';

export const useMessageTexts = defineTexts({
  messages: ['Mesajlar', 'Messages'],
  message: ['Mesaj', 'Message'],
  unit: ['Ekip', 'Unit'],
  onTheAir: [
    'Telsizi olan ekibe mesaj havadan, şifresiz de gider. Hasta adı yazmayın.',
    'To a unit with a radio, a message also goes on the air, unencrypted. Name no patient.',
  ],
  send: ['Mesajı gönder', 'Send'],
  markRead: ['Okudum', 'I have read it'],
  sent: ['Gönderildi', 'Sent'],
  delivered: ['Ulaştı', 'Delivered'],
  read: ['Okundu', 'Read'],
  unread: [(count: number) => `${count} yeni mesaj`, (count: number) => `${count} new`],
});
