-- Whether a crew came upon the patient, so that nobody waited for it.
alter table cases add met boolean not null default false;

-- A unit may move, and its past work stays with the station that it had.
alter table missions add station text references stations;
update missions set station = units.station from units where units.id = unit;
alter table missions alter station set not null;

create function note_station() returns trigger language plpgsql as $$
begin
  new.station = (select station from units where id = new.unit);
  return new;
end $$;
create trigger note_station before insert on missions for each row execute function note_station();

create index on missions (assigned_at, id);
create index on calls (arrived_at);
-- For numbers that call thousands of times.
create index calls_about_cases on calls (phone, arrived_at) include (case_id) where case_id is not null;
create index hoax_calls on calls (phone) where outcome in ('hoax', 'abuse', 'test');

-- A text's words, in lower case and without marks, each behind the letter of its field. What is stored and what is
-- typed both pass through here.
create function words_of(field text, content text) returns text[] language sql immutable parallel safe as $$
  select array(select field || left(word[1], 40) from regexp_matches(
    translate(lower(regexp_replace(normalize(content, nfkd), '[\u0300-\u036f]', '', 'g')), 'ı', 'i'),
    '[a-z0-9\u00c0-\u1fff\u3040-\ud7ff]+', 'g') word)
$$;

-- Searches and reports read two tables that hold nothing of their own. Each is a stored copy of a view, which the
-- triggers below renew, one case at a time, in the transaction that changes the case.

-- One row for each form, and one for each case that has none.
create view fresh_case_entries as
select coalesce(forms.id, -cases.id) as id, cases.id as case_id, cases.opened_at, forms.id as form, district, neighbourhood,
  content ->> 'outcome' as outcome,
  array(select distinct left(code, 3) from jsonb_array_elements_text(content -> 'diagnoses') code) as categories,
  array_to_tsvector(words_of('n', content ->> 'name')
    || words_of('i', concat_ws(' ', content ->> 'identityNumber', translate(content ->> 'otherIdentity', ' .-', '')))
    || words_of('h', concat_ws(' ', coalesce(neighbourhood, address), district))
    || words_of('a', concat_ws(' ', address, street, neighbourhood, district))
    || words_of('d', replace(content ->> 'diagnoses', '.', ''))) as words
from cases left join (missions join forms on mission = missions.id) on case_id = cases.id;

create table case_entries as select * from fresh_case_entries;
alter table case_entries add primary key (id);
create index on case_entries (case_id);
create index on case_entries (opened_at, id);
-- Without a pending list, whose emptying would hold up whoever happened to open the next case.
create index on case_entries using gin (words) with (fastupdate = off);

-- One row for each case. Only a case whose standing is 'reached' has a response time.
create view fresh_case_facts as
select id as case_id, opened_at, greatest(0, extract(epoch from first.time - opened_at))::integer as seconds, paper,
  case when closure = 'duplicate' or merged_into is not null then 'duplicate'
    when reason in ('transfer', 'standby', 'protocol') then 'planned'
    when met then 'met'
    when first.time is null then 'unreached'
    else 'reached' end as standing,
  district, neighbourhood, first.station,
  case when closure = 'falseAlarm' or exists (select from missions join forms on mission = missions.id
    where case_id = cases.id and content ->> 'outcome' = 'falseAlarm') then caller end as false_alarm_by
from cases left join lateral (
  select time, station from missions join mission_steps on mission = missions.id
  where case_id = cases.id and step = 'onScene' order by time, missions.id limit 1) first on true;

create table case_facts as select * from fresh_case_facts;
alter table case_facts add primary key (case_id);
create index on case_facts (opened_at);
create index on case_facts (false_alarm_by) where false_alarm_by is not null;

-- Plans that were made while the tables were small must not scan them once they are large.
create function renew_case(changed bigint) returns void language plpgsql set enable_seqscan = off as $$
begin
  perform from cases where id = changed for no key update;
  delete from case_entries where case_id = changed;
  insert into case_entries select * from fresh_case_entries where case_id = changed;
  delete from case_facts where case_id = changed;
  insert into case_facts select * from fresh_case_facts where case_id = changed;
end $$;

create function follow_change() returns trigger language plpgsql as $$
begin
  case tg_table_name
    when 'cases' then perform renew_case(new.id);
    when 'missions' then perform renew_case(old.case_id), renew_case(new.case_id);
    else perform renew_case(case_id) from missions where id = new.mission;
  end case;
  return null;
end $$;

create trigger renew after insert or update of opened_at, reason, caller, address, street, neighbourhood, district, met, merged_into
  on cases for each row execute function follow_change();
create trigger renew_on_closure after update of closure on cases for each row
  when (old.closure in ('duplicate', 'falseAlarm') or new.closure in ('duplicate', 'falseAlarm')) execute function follow_change();
create trigger renew after update of case_id on missions for each row execute function follow_change();
create trigger renew after insert or update on mission_steps for each row when (new.step = 'onScene') execute function follow_change();
create trigger renew after insert or update of content on forms for each row execute function follow_change();
