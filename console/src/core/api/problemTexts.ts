import type { Pair } from '../i18n/texts';
import type { Code } from './types';

/** `{name}` is filled from the problem's params. Null: only the server's own detail says what is wrong. */
export const problemTexts: Record<Code, Pair | null> = {
  badInput: null,
  invalidFields: ['Bir alan geçersiz. Düzeltip yeniden deneyin.', 'A field is not valid. Correct it and try again.'],
  wrongPassword: ['Şimdiki parola yanlış.', 'The current password is wrong.'],
  notOnRoad: ['Burada yol yok. Yolun üzerine tıklayın.', 'There is no road there. Click on the road itself.'],
  notSignedIn: [
    'Oturum sona erdiği için kaydedilmedi. Yeniden deneyin.',
    'Not saved, as the session had ended. Try again.',
  ],
  badCredentials: ['Kullanıcı adı ya da parola yanlış.', 'The username or the password is wrong.'],
  unknownTracker: ['Bu takip anahtarı tanınmıyor.', 'That tracker key is not known.'],
  forbidden: ['Bu işlem için yetkiniz yok.', 'Your role may not do that.'],
  notUrgent: ['Bu vakaya ekibi bir hekim görevlendirmelidir.', 'A physician must dispatch this case.'],
  notFound: ['Böyle bir kayıt yok.', 'There is no such record.'],
  noMap: ['Harita yüklenmemiş.', 'No map has been imported.'],
  noRoute: ['Bu iki nokta arasında yol bulunamadı.', 'No road connects the two places.'],
  idTaken: ['“{id}” zaten kullanılıyor.', '“{id}” is already in use.'],
  keyReused: [
    'Bu istek bir öncekiyle karıştı. Yeniden deneyin.',
    'The request clashed with an earlier one. Try again.',
  ],
  lastAdmin: ['En az bir etkin sistem yöneticisi kalmalıdır.', 'At least one administrator must stay enabled.'],
  badSignature: ['İsteğin imzası geçersiz.', 'The request’s signature is not valid.'],
  blockTooLong: [
    '60 dakikadan uzun engellemeyi yalnızca sistem yöneticisi yapabilir.',
    'Only an administrator may block for more than 60 minutes.',
  ],
  deskBusy: ['Önce elinizdeki çağrıyı sonlandırın.', 'End the call at your desk first.'],
  callTaken: ['Bu çağrı başka bir masada ya da sona ermiş.', 'This call is at another desk, or is over.'],
  noNumber: ['Numara gizli ya da telefon SIM kartsız.', 'The number is withheld, or the handset has no SIM.'],
  noExchange: [
    'Santral buradan istek almıyor. Telefonun kendi tuşlarını kullanın.',
    'The exchange takes no requests. Use the telephone’s own keys.',
  ],
  noPhysician: [
    'Masasında hazır hekim yok. Vaka, bir hekim alana kadar sırada kalır.',
    'No physician is at a ready desk. The case stays in the queue until one takes it.',
  ],
  alreadySettled: ['Bu iş daha önce sonuçlandırılmış.', 'That has already been settled.'],
  tripOpen: [
    '{unit} için bekleyen ya da süren bir çıkış var.',
    '{unit} already has a trip that is asked for or under way.',
  ],
  nobodyAboard: ['Ambulansta hasta yok.', 'No patient is aboard.'],
  outcomeNeeded: ['Formu kapatmak için sonucu seçin.', 'Choose the outcome to close the form.'],
  policeReportNeeded: [
    'Adli vaka: kolluğa bildirim kaydedilmeden form kapanmaz.',
    'A forensic case’s form stays open until the report to the police is recorded.',
  ],
  caseClosed: ['Bu vaka kapatılmış.', 'This case is closed.'],
  caseNotClosed: ['Bu vaka zaten açık.', 'This case is already open.'],
  unitBusy: ['{unit} şu anda görevde.', '{unit} is on a mission.'],
  unitOffDuty: ['{unit} gönderilemedi, hizmet dışı: {reason}', '{unit} was not sent, it is off duty: {reason}'],
  unitBrokenDown: ['{unit} gönderilemedi, arızalı: {reason}', '{unit} was not sent, it has broken down: {reason}'],
  notWorse: [
    'Ekip yalnızca daha öncelikli bir vakaya yönlendirilebilir.',
    'A unit can be diverted only to a worse case.',
  ],
  patientAboard: [
    'Ambulansta hasta var. Önce hastanın teslim edilmesi gerekir.',
    'A patient is aboard, and must be handed over first.',
  ],
  missionEnded: ['Bu görev sona ermiş.', 'This mission has ended.'],
  stepRecorded: ['Bu adım zaten girilmiş.', 'That step has already been entered.'],
  stepBackwards: [
    'Ekip bu adımı geçmiş. Atlanan bir adımı saatiyle birlikte girin.',
    'The unit is past that step. Enter a skipped step with its time.',
  ],
  stepTimeMisfit: [
    'Bu saat, görevin diğer adımlarının saatlerine uymuyor.',
    'That time does not fit between the other steps.',
  ],
  incidentClosed: ['Bu olay kapatılmış.', 'This incident is closed.'],
  commanderStays: [
    '{unit} olay yeri yöneticisi ve en son ayrılır. Yönetimi devredin; ayrıldıysa adımı saatiyle girin.',
    '{unit} commands the scene and leaves last. Hand the command over, or enter the step with its time if it has left.',
  ],
  notOnScene: ['{unit} olay yerinde değil.', '{unit} is not at the scene.'],
  notWaiting: ['{tag} artık ambulans beklemiyor.', '{tag} is no longer waiting for an ambulance.'],
  hospitalUnfit: [
    '{hospital} kapalı ya da T1 almayan bir sahra hastanesi.',
    '{hospital} is closed, or is a field hospital and takes no T1.',
  ],
  noBed: ['{hospital}: ayrılmamış yatak kalmadı.', '{hospital} has no bed that is not promised.'],
  noResult: ['Bu çalıştırmanın sonucu yok.', 'This run has no results.'],
  stillOpen: [
    'Bu kişinin açık bir vakası, çağrısı, randevusu ya da olayı var. Hiçbir şey silinmedi.',
    'A case, call, booking or incident of this person is still open. Nothing was erased.',
  ],
  tooMany: ['Çok fazla deneme. {seconds} sn sonra yeniden deneyin.', 'Too many tries. Try again in {seconds} s.'],
  tooLarge: ['Gönderilen veri çok büyük.', 'What was sent is too large.'],
  ownFault: ['Sunucuda bir hata oluştu. Yeniden deneyin.', 'The server failed. Try again.'],
  databaseDown: [
    'Veritabanına ulaşılamıyor. Birazdan yeniden deneyin.',
    'The database does not answer. Try again shortly.',
  ],
};
