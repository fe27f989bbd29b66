-- A made-up 2025 in Istanbul, of :cases cases and four calls for each. A power of random() skews a choice to its start.
select setseed(0.112);
set session_replication_role = replica;
set work_mem = '256MB';
set maintenance_work_mem = '512MB';
set jit = off;

create function pg_temp.pick(choices text[], chance float8) returns text language sql immutable
  as 'select choices[1 + floor(chance * cardinality(choices))::int]';
-- Twenty numbers make 2 calls in 100, and the rest are spread over as many numbers as there are cases.
create function pg_temp.phone(heavy float8, chance float8) returns text language sql immutable
  as $$select '+90532' || (1000000 + floor(case when heavy < 0.02 then chance ^ 2 * 20 else 20 + chance * :cases end))::bigint$$;

-- Names are drawn from lists, and rare surnames and streets are made of two parts.
create temporary table lists as select
  string_to_array('Mehmet Fatma Mustafa Ayşe Ahmet Emine Ali Hatice Hüseyin Zeynep Hasan Elif İbrahim Meryem İsmail Şerife Osman Zehra Yusuf Sultan Murat Hanife Ömer Merve Ramazan Havva Halil Esra Süleyman Özlem Abdullah Hülya Mahmut Gülşen Recep Işıl Çağla Uğur Gökhan Şükrü Tuğba İrem Barış Doğan Ülkü Çiğdem Oğuz Ilgaz', ' ') as given,
  string_to_array('Yılmaz Kaya Demir Çelik Şahin Yıldız Yıldırım Öztürk Aydın Özdemir Arslan Doğan Kılıç Aslan Çetin Kara Koç Kurt Özkan Şimşek Polat Korkmaz Çakır Erdoğan Yavuz Güneş Işık Aktaş Bulut Keskin', ' ') as family,
  string_to_array('Ak Kara Gök Öz Alt Boz Sarı Gül Ay Gün Er Can Dağ Taş Su Yel Çam Bal Kar Tan Uz Ulu İnce Koca Şen Tek Yurt Bay Demir Ilı Çağ Öncü Üst Işıl Sağ Has Eren Tunç Kor Nur', ' ') as heads,
  string_to_array('soy er tepe pınar bulak taş kaya dere han gil oğlu türk alp tekin baş yurt ova çay bağ göl ışık yol kent su dal el türe sel ören yaka', ' ') as tails,
  string_to_array('Esenyurt Küçükçekmece Pendik Bağcılar Ümraniye Bahçelievler Sultangazi Maltepe Üsküdar Sancaktepe Başakşehir Gaziosmanpaşa Kartal Kadıköy Kağıthane Avcılar Esenler Eyüpsultan Ataşehir Beylikdüzü Sultanbeyli Fatih Sarıyer Arnavutköy Çekmeköy Tuzla Zeytinburnu Büyükçekmece Güngören Bayrampaşa Şişli Beykoz Silivri Bakırköy Beyoğlu Beşiktaş Çatalca Şile Adalar', ' ') as districts,
  string_to_array('R07.4 I10 R10.4 R55 J44.9 F41.9 S09.9 R06.0 I21.9 I64 R11 J18.9 E16.2 G40.9 S72.0 T50.9 I50.9 O80 I46.9 N23', ' ') as codes;

insert into stations select 'S' || n, n || ' No''lu İstasyon', 40.9 + random() * 0.3, 28.6 + random() * 0.7 from generate_series(0, 299) n;
insert into hospitals select 'H' || n, n || '. Hastane', 40.9 + random() * 0.3, 28.6 + random() * 0.7, 300, true, '{}', '{}' from generate_series(0, 99) n;
insert into units (id, name, station, kind, physician, tracker_key_hash, duty_since)
select 'U' || n, 'Ekip ' || n, 'S' || n % 300, 'emergency', false, 'none' || n, '2025-01-01' from generate_series(0, 356) n;

create temporary table places as select n as place, districts[1 + n / 25] as district,
  heads[1 + n % 40] || tails[1 + n / 40] as neighbourhood, 40.9 + random() * 0.3 as lat, 28.6 + random() * 0.7 as lon
from lists, generate_series(0, 959) n;
insert into populations select place, district, neighbourhood, 2000 + random() * 30000 from places;

create temporary table drawn as select n as id, floor(random() ^ 1.5 * 960)::int as place,
  timestamptz '2025-01-01 00:00+03' + (n - 1)::bigint * 31536000 / :cases * interval '1 second' as at,
  pg_temp.phone(random(), random()) as phone, random() as luck,
  pg_temp.pick(heads, random()) || pg_temp.pick(tails, random() ^ 2) || pg_temp.pick('{" Sokağı"," Caddesi"}', random() ^ 2) as street
from lists, generate_series(1, :cases) n;

insert into cases (id, reason, priority, phone, caller, lat, lon, address, note, status, opened_at, received_at, opened_by,
  closed_at, closure, district, neighbourhood, street, met)
overriding system value
select id, pg_temp.pick('{medical,medical,transfer,trafficAccident,injury,otherAccident,workAccident,suicide,fire}', random() ^ 3),
  pg_temp.pick('{green,yellow,red}', random() ^ 1.5), phone, phone, lat + random() / 200, lon + random() / 200,
  street || ' No: ' || ceil(random() * 120) || ', ' || neighbourhood, 'Göğüs ağrısı ve nefes darlığı, ' || ceil(random() * 9) || '. kat. Kayıt ' || id,
  'closed', at, at, 'desk' || id % 60, at + interval '1 hour',
  case when luck < 0.01 then 'falseAlarm' when luck < 0.03 then 'cancelledByCaller' else 'completed' end,
  district, neighbourhood, street, luck between 0.5 and 0.505
from drawn join places using (place) order by id;

-- None for the cancelled, and two for one case in ten.
insert into missions (protocol_year, protocol_serial, case_id, unit, station, hospital, assigned_at, received_at, assigned_by, ended_at, ending)
select 2025, row_number() over (order by id, n), id, 'U' || unit, 'S' || unit % 300, 'H' || place / 10, at + n * interval '70 seconds', at,
  'physician', at + interval '1 hour', 'completed'
from (select *, (place * 357 / 960 + floor(random() * 4)::int) % 357 as unit from drawn, generate_series(1, 2) n
  where luck not between 0.01 and 0.03 and (n = 1 or luck > 0.9)) sent order by id, n;

-- Naming the outer row in the inner query, here and for calls, makes the rows come in order of time.
insert into mission_steps select id, step, assigned_at + (seconds + floor(random() ^ 2 * spread)) * interval '1 second', assigned_at
from missions cross join lateral (select * from (values ('departed', 20, 70), ('onScene', 150, 800), ('leftScene', 1000, 500),
  ('atHospital', 1600, 500), ('leftHospital', 2200, 500), ('atStation', 2800, 500)) steps (step, seconds, spread)
  where id > 0 offset 0) steps;

insert into forms (mission, opened_at, closed_at, closed_by, content)
select id, assigned_at, case when case_id <= :cases - 200 then ended_at end, 'clerk', jsonb_build_object(
  'name', pg_temp.pick(given, random() ^ 2) || ' ' || case when random() < 0.4 then pg_temp.pick(family, random() ^ 2)
    else pg_temp.pick(heads, random()) || pg_temp.pick(tails, random()) end,
  'identityNumber', (10000000000 + id * 7919)::text, 'age', floor(random() * 95),
  'findings', 'Bilinç açık, koopere. Solunum sesleri doğal, batın rahat.', 'treatment', 'Damar yolu açıldı, oksijen verildi.',
  'diagnoses', to_jsonb(array_remove(array[
    case when random() < 0.7 then pg_temp.pick(codes, random() ^ 2)
      else chr(65 + floor(random() * 20)::int) || lpad(floor(random() ^ 2 * 100)::text, 2, '0') || '.' || floor(random() * 10) end,
    case when random() < 0.2 then pg_temp.pick('{E11.9,I48,N18.9}', random()) end], null)),
  'outcome', pg_temp.pick('{toHospital,treatedOnScene,refusedTransport,betweenHospitals,cancelled,toHome,deadLeftOnScene,falseAlarm}', random() ^ 4))
from missions, lists;

insert into calls (source, presented, phone, state, desk, arrived_at, offered_at, answered_at, ended_at, outcome, case_id, recording)
select 'sip', number, number, case when missed then 'missed' else 'ended' end, 'desk' || floor(random() * 60), at, at,
  case when not missed then at + interval '3 seconds' end, case when not missed then at + interval '50 seconds' end,
  case when n = 1 then 'newCase' when not missed then pg_temp.pick('{silent,wrongNumber,information,advice,abuse,hoax,test}', random() ^ 2) end,
  case when n = 1 then id end, 'recordings/' || id || '-' || n
from (select id, n, at, case when n = 1 then phone else pg_temp.phone(random(), random()) end as number, n > 1 and random() < 0.1 as missed
  from drawn, lateral generate_series(1, 4 + 0 * id) n) made;

insert into subscribers select '+90532' || 1000000 + n, pg_temp.pick(given, random()) || ' ' || pg_temp.pick(family, random()),
  pg_temp.pick(heads, random()) || ' Sokağı ' || n % 90, 41, 29, '2025-01-01' from lists, generate_series(0, :cases, 2) n;

analyze;
-- The index of words is built much sooner at once than row by row.
do $$ declare definition text = pg_get_indexdef('case_entries_words_idx'::regclass); begin
  drop index case_entries_words_idx;
  insert into case_entries select * from fresh_case_entries order by opened_at;
  execute definition;
end $$;
insert into case_facts select * from fresh_case_facts order by opened_at;
select setval(pg_get_serial_sequence('cases', 'id'), :cases);
