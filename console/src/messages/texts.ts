import { defineTexts } from '../i18n/texts';

export const useMessageTexts = defineTexts({
  messages: ['Mesajlar', 'Messages'],
  message: ['Mesaj', 'Message'],
  unit: ['Ekip', 'Unit'],
  send: ['Mesajı gönder', 'Send'],
  markRead: ['Okudum', 'I have read it'],
  sent: ['Gönderildi', 'Sent'],
  delivered: ['Ulaştı', 'Delivered'],
  read: ['Okundu', 'Read'],
  unread: [(count: number) => `${count} yeni mesaj`, (count: number) => `${count} new`],
});
