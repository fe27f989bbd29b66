import { defineTexts } from '../i18n/texts';

export const usePolicyTexts = defineTexts({
  policy: ['Merkez ayarları', 'Policy'],
  saved: ['Kaydedildi. Bütün masalarda geçerli.', 'Saved, and in force at every desk.'],
  seconds: ['sn', 's'],
  quiet: ['Yalnızca renk değiştiren sınırlar', 'Limits that only change colour'],
  alarming: ['Alarm veren sınırlar', 'Limits that raise an alarm'],
  vehicles: ['Araç alarmları', 'Vehicle alarms'],
  other: ['Diğer süreler', 'Other times'],
  telephone: ['Engelli numaralar ve santral', 'Blocked numbers and the exchange'],
  limits: {
    callSeconds: ['Görüşme', 'A call'],
    handOverSeconds: ['Hekime aktarma', 'To the physician'],
    dispatchSeconds: ['Aktarmadan görevlendirmeye', 'Hand-over to dispatch'],
    departureSeconds: ['Görevlendirmeden harekete', 'Assignment to leaving'],
    sceneSeconds: ['Olay yerine varış', 'To the scene'],
    hospitalSeconds: ['Hastanede kalış', 'At the hospital'],
    escalationSeconds: ['Alarmın sorumlu hekime çıkması', 'Until an alarm reaches the supervisor'],
    acknowledgementSeconds: ['Ekibin görevi onaylaması', 'A crew acknowledges within'],
    silenceSeconds: ['Görevde konum gelmemesi', 'Silence on a mission'],
    idleSilenceSeconds: ['Boştayken konum gelmemesi', 'Silence with no mission'],
    urgentSpeedLimitKmh: ['Vakaya ve hastaneye giderken hız (km/sa)', 'Speed to a scene or hospital (km/h)'],
    speedLimitKmh: ['Diğer zamanlarda hız (km/sa)', 'Speed at other times (km/h)'],
    zoneKm: ['Görevsizken istasyona uzaklık (km)', 'From its station with no mission (km)'],
    bookingLeadSeconds: ['Randevunun vakaya dönmesi (önceden)', 'A booking becomes a case, ahead by'],
    staleBedsSeconds: ['Yatak sayısının eskimesi', 'A count of beds is old after'],
    blockedWaitSeconds: ['Engelli numara en çok ne kadar sonda bekler', 'A blocked number stays last for at most'],
  },
  blockedMessage: [
    'Engelli numaralara dinletilecek kaydın SIP adresi',
    'SIP address of the message for blocked numbers',
  ],
  blockedMessageNote: [
    'Boşsa engelli numara işaretlenir ve sıranın sonuna alınır. Doluysa SIP ile gelen çağrısı, gerçekten acil olsa da, hiçbir masaya düşmez.',
    'If empty, a blocked number is marked and queued last. If set, its calls by SIP reach no desk, even in a real emergency.',
  ],
  exchangeAddresses: ['SIP gönderebilecek adresler', 'Addresses that may send SIP'],
  exchangeAddressesNote: [
    'Her satıra bir IP adresi ya da aralık, örneğin 10.0.0.0/24.',
    'One IP address or range to a line, such as 10.0.0.0/24.',
  ],
});
