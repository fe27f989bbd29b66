create table journal (
  seq bigint primary key,
  time timestamptz not null,
  actor text not null,
  action text not null,
  subject text not null,
  details text not null, -- JSON, kept as the text that was hashed
  personal text,         -- JSON; erasing it and its salt leaves the chain whole
  salt text,
  personal_hash text not null,
  hash text not null
);
create index on journal (subject, seq);

-- First answers to requests that carried an Idempotency-Key.
create table answers (
  key text primary key,
  fingerprint text not null,
  status integer not null,
  content_type text,
  body text not null,
  stored_at timestamptz not null default now()
);

create domain latitude as double precision check (value between -90 and 90);
create domain longitude as double precision check (value between -180 and 180);

create table stations (
  id text primary key,
  name text not null,
  lat latitude not null,
  lon longitude not null
);

create table hospitals (
  id text primary key,
  name text not null,
  lat latitude not null,
  lon longitude not null,
  beds integer check (beds >= 0),
  emergency boolean not null,
  specialties text[] not null,
  equipment text[] not null
);

create table units (
  id text primary key,
  name text not null,
  station text not null references stations,
  kind text not null,
  physician boolean not null,
  -- Deferred, so that one import can swap two units' trackers.
  tracker_key_hash text not null unique deferrable initially deferred,
  duty text not null default 'onDuty',
  duty_reason text,
  duty_since timestamptz not null,
  check ((duty = 'onDuty') = (duty_reason is null))
);

create table users (
  username text primary key,
  folded text not null unique,
  name text not null,
  role text not null,
  unit text references units,
  hospital text references hospitals,
  password_hash text not null,
  disabled boolean not null default false,
  check ((role = 'crew') = (unit is not null)),
  check ((role = 'hospital') = (hospital is not null))
);

-- A session expires; an API token does not.
create table credentials (
  id bigint generated always as identity primary key,
  username text not null references users,
  secret_hash text not null unique,
  label text,
  created_at timestamptz not null,
  expires_at timestamptz
);
create index on credentials (username);

create table fixes (
  unit text not null references units,
  time timestamptz not null,
  lat latitude not null,
  lon longitude not null,
  speed_kmh double precision,
  course double precision,
  received_at timestamptz not null,
  primary key (unit, time)
);

create table set_aside_fixes (
  id bigint generated always as identity primary key,
  unit text not null references units,
  time timestamptz not null,
  lat double precision not null,
  lon double precision not null,
  speed_kmh double precision,
  course double precision,
  received_at timestamptz not null,
  reason text not null,
  unique (unit, time, reason)
);

create table cases (
  id bigint generated always as identity primary key,
  reason text not null,
  priority text not null,
  phone text,
  lat latitude,
  lon longitude,
  address text,
  note text,
  version integer not null default 1,
  status text not null,
  opened_at timestamptz not null,
  received_at timestamptz not null,
  opened_by text not null,
  waiting_since timestamptz,
  closed_at timestamptz,
  closure text,
  closure_note text,
  check ((lat is null) = (lon is null)),
  check ((status = 'waiting') = (waiting_since is not null)),
  check ((status = 'closed') = (closed_at is not null)),
  check ((status = 'closed') = (closure is not null))
);
create index open_cases on cases (id) where status <> 'closed';
create index closed_cases on cases (closed_at, id) where status = 'closed';

create table missions (
  id bigint generated always as identity primary key,
  protocol_year integer not null,
  protocol_serial integer not null,
  case_id bigint not null references cases,
  unit text not null references units,
  hospital text references hospitals,
  assigned_at timestamptz not null,
  received_at timestamptz not null,
  assigned_by text not null,
  ended_at timestamptz,
  ending text,
  ending_note text,
  unique (protocol_year, protocol_serial),
  check ((ended_at is null) = (ending is null))
);
create unique index one_open_mission_per_unit on missions (unit) where ended_at is null;
create index on missions (unit, id);
create index on missions (case_id);

create table mission_steps (
  mission bigint not null references missions,
  step text not null,
  time timestamptz not null,
  received_at timestamptz not null,
  primary key (mission, step)
);
