import { defineTexts } from '../../core/i18n/texts';

export const useReportTexts = defineTexts({
  span: ['Dönem', 'Span'],
  first: ['İlk gün', 'First day'],
  last: ['Son gün', 'Last day'],
  otherSpan: ['Özel', 'Custom'],
  badSpan: [
    'İlk ve son günü seçin. Son gün ilk günden önce olamaz.',
    'Choose a first day, and a last that is not before it.',
  ],
  presets: {
    today: ['Bugün', 'Today'],
    week: ['Son 7 gün', 'Last 7 days'],
    month: ['Son 30 gün', 'Last 30 days'],
    lastMonth: ['Geçen ay', 'Last month'],
    year: ['Bu yıl', 'This year'],
    lastYear: ['Geçen yıl', 'Last year'],
  },
  missions: ['Görev dökümü', 'Missions'],
  nothing: ['Bu dönemde kayıt yok', 'Nothing in this span'],
  unknownPlace: ['Yeri bilinmeyen', 'Place unknown'],
  district: ['İlçe', 'District'],
  neighbourhood: ['Mahalle', 'Neighbourhood'],
  station: ['İstasyon', 'Station'],
  hour: ['Saat', 'Hour'],
  share: ['Pay', 'Share'],

  responses: ['Ulaşım süreleri', 'Response times'],
  reached: ['Ulaşılan vaka', 'Cases reached'],
  unreached: ['Ulaşılmayan vaka', 'Cases not reached'],
  cases: ['Vaka', 'Cases'],
  median: ['Ortanca', 'Median'],
  p90: ['90. yüzdelik', '90th percentile'],
  inTime: ['10 dakika içinde', 'Within 10 minutes'],
  byDistrict: ['İlçelere göre', 'By district'],
  byNeighbourhood: ['Mahallelere göre', 'By neighbourhood'],
  byStation: ['İstasyonlara göre', 'By station'],
  byHour: ['Günün saatine göre', 'By hour of the day'],
  whatCounts: [
    (planned: string, duplicate: string, met: string, paper: string) =>
      `Süre, çağrının gelişinden ilk ekibin olay yerine varışına kadardır. Sayılmayanlar: nakil, sağlık tedbiri ve protokol (${planned}), mükerrer kayıtlar (${duplicate}), ekibin kendi rastladıkları (${met}) ve iptal edilen ya da hâlâ bekleyen, ulaşılmamış vakalar. Kâğıttan girilenler (${paper}) sayılır.`,
    (planned: string, duplicate: string, met: string, paper: string) =>
      `From the call's arrival to the first unit on scene. Left out: transfers, standbys and escorts (${planned}), duplicates (${duplicate}), cases that a crew came upon (${met}), and those not reached, being cancelled or still waiting. Cases from paper (${paper}) count.`,
  ],
  responseKey: [
    'Sayılar ortanca süredir (dakika). Mor kare: 10 dakikanın üstü.',
    'Numbers are median minutes. A violet square is over 10 minutes.',
  ],

  calls: ['Çağrılar', 'Calls'],
  callCount: ['Çağrı', 'Calls'],
  missed: ['Yanıtsız', 'Missed'],
  desks: ['Masaların yanıtlama oranı', 'Share answered by each desk'],
  desk: ['Masa', 'Desk'],
  offered: ['Yönlendirilen', 'Offered'],
  answered: ['Yanıtlanan', 'Answered'],
  underTarget: ['Hedefin altında', 'Under target'],
  desksUnder: ['Hedefin altındaki masa', 'Desks under target'],
  desksNote: [
    (target: string) => `Santralin masaya yönlendirdiği çağrılar. Çizgi, ${target} hedefini gösterir.`,
    (target: string) => `Calls that the exchange offered to a desk. The line is the target of ${target}.`,
  ],
  callTypes: ['Çağrı türleri', 'Call types'],
  callType: ['Tür', 'Type'],
  callTypesNote: [
    'Gelen çağrılar. Merkezin geri aramaları sayılmaz.',
    "Calls that came in, without the centre's call-backs.",
  ],

  outcomes: ['Sonuçlar', 'Outcomes'],
  outcome: ['Sonuç', 'Outcome'],
  forms: ['Vaka formu', 'Case forms'],
  noOutcome: ['Henüz girilmedi', 'Not entered yet'],
  outcomesNote: ['Her hastanın formu bir kez sayılır.', "Each patient's form counts once."],

  diagnoses: ['Tanılar', 'Diagnoses'],
  diagnosis: ['Tanı', 'Diagnosis'],
  code: ['ICD-10 kodu ya da başı', 'ICD-10 code, or its start'],
  anyDiagnosis: ['Tüm tanılar', 'Any diagnosis'],
  badCode: ['I21.9, I21 ya da I gibi yazın', 'Write it like I21.9, I21 or I'],
  patients: ['Hasta', 'Patients'],
  people: ['Nüfus', 'Population'],
  perThousand: ['Bin kişide', 'Per 1,000'],
  commonest: ['En sık tanılar', 'Commonest diagnoses'],
  tooFew: ['Beş hastaya ulaşan tanı yok', 'No diagnosis has five patients'],
  roundingNote: [
    'Kimse tanınmasın diye her sayı beşin katına aşağı yuvarlanır: 10, “10–14” demektir; “<5” sıfır da olabilir. Hasta, olay yerinin mahallesinde sayılır.',
    'So that nobody can be recognised, every count is rounded down to a multiple of five: 10 means 10 to 14, and “<5” may be none. A patient counts in the neighbourhood of the scene.',
  ],
  rateKey: [
    'Sayılar bin kişi başına hastadır. Nüfusu bilinmeyen mahalle çizilmez.',
    'Numbers are patients per 1,000 people, where the population is known.',
  ],
  countKey: [
    'Sayılar hasta sayısıdır. Oran için nüfus tablosunu içe aktarın.',
    'Numbers are patients. Import populations to see rates.',
  ],
});
