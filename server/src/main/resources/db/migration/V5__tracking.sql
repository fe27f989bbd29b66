-- Fixes that are stored together carry one number, under which their hash is sealed into the journal.
create sequence fix_seal;
select nextval('fix_seal');

alter table fixes rename to unpartitioned_fixes;
alter index fixes_pkey rename to unpartitioned_fixes_pkey;

-- With no foreign key, which would cost a look-up for every row. Units are never removed.
create table fixes (
  unit text collate "C" not null,
  time timestamptz not null,
  lat double precision not null,
  lon double precision not null,
  speed_kmh double precision,
  course double precision,
  source text not null,
  received_at timestamptz not null,
  seal bigint not null,
  primary key (unit, time)
) partition by range (time);
create index on fixes using brin (seal) with (autosummarize = on, pages_per_range = 32);

-- Attaching a table, unlike creating it as a partition, does not wait for those who are reading.
create function add_fix_day(day date) returns void language plpgsql as $$
declare
  name text := 'fixes_' || to_char(day, 'YYYYMMDD');
  start timestamptz := day::timestamp at time zone 'UTC';
begin
  if to_regclass(name) is null then
    execute format('create table %I (like fixes including all)', name);
    execute format('alter table fixes attach partition %I for values from (%L) to (%L)', name, start, start + interval '24 hours');
  end if;
end
$$;

select add_fix_day(day) from (select distinct (time at time zone 'UTC')::date as day from unpartitioned_fixes) days;
insert into fixes select unit, time, lat, lon, speed_kmh, course, 'tracker', received_at, 1 from unpartitioned_fixes;
drop table unpartitioned_fixes;

-- So that the board need not look into every day's partition. Half of each page is left for its updates.
create table newest_fixes (
  unit text primary key,
  time timestamptz not null,
  lat double precision not null,
  lon double precision not null,
  speed_kmh double precision,
  course double precision
) with (fillfactor = 50);
insert into newest_fixes select distinct on (unit) unit, time, lat, lon, speed_kmh, course from fixes order by unit, time desc;

create table seals (
  id bigint primary key,
  fixes bigint not null,
  hash text not null
);

alter table set_aside_fixes add source text not null default 'tracker';

create table fix_counts (
  unit text not null references units,
  day date not null,
  verdict text not null,
  fixes bigint not null,
  primary key (day, unit, verdict)
);

alter table missions add acknowledged_at timestamptz;

create table messages (
  id bigint generated always as identity primary key,
  unit text not null references units,
  from_crew boolean not null,
  author text not null,
  text text not null,
  sent_at timestamptz not null,
  delivered_at timestamptz,
  read_at timestamptz
);
create index on messages (unit, id);
create index unread_messages on messages (id) where read_at is null;

create table vehicle_alarms (
  id bigint generated always as identity primary key,
  unit text not null references units,
  kind text not null,
  mission bigint references missions,
  raised_at timestamptz not null,
  lat double precision not null,
  lon double precision not null,
  cleared_at timestamptz,
  cleared_by text,
  note text,
  -- Until its cause has passed, also if a person has cleared it, so that it is not raised again.
  holds boolean not null default true
);
create unique index one_alarm_of_a_kind on vehicle_alarms (unit, kind) where holds;

-- The way that a unit was shown for its present leg.
create table planned_legs (
  unit text primary key references units,
  leg text not null,
  lats double precision[] not null,
  lons double precision[] not null
);

update policy set content = content || '{"speedLimitKmh": 90, "urgentSpeedLimitKmh": 130, "zoneKm": 30, "silenceSeconds": 120,
  "idleSilenceSeconds": 900, "acknowledgementSeconds": 30}';
