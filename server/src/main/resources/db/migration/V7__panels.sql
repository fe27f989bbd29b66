create table corridors (
  name text primary key,
  -- The paper's tables name a route by its place in the list.
  serial bigint generated always as identity,
  geometry jsonb
);

create table panels (
  id text primary key,
  lat float8 not null,
  lon float8 not null,
  bearing float8,
  routes text[] not null,
  radius_km float8 not null,
  display_seconds float8 not null
);

-- What a person has put on a panel.
create table panel_notices (
  panel text primary key references panels on delete cascade,
  face text not null,
  until timestamptz not null
);

create table panel_displays (
  panel text primary key references panels on delete cascade,
  state text not null,
  face text not null,
  fault text,
  since timestamptz not null,
  alarm_since timestamptz
);

-- Outlives its panel.
create table lightings (
  id bigint generated always as identity primary key,
  panel text not null,
  face text not null,
  vehicle text not null,
  mission bigint,
  lit_at timestamptz not null,
  confirmed_at timestamptz,
  dark_at timestamptz
);
create unique index one_open_lighting on lightings (panel, face, vehicle) where dark_at is null;
create index on lightings (mission);
create index on lightings (panel, id);

create table panel_settings (
  only_row boolean primary key default true check (only_row),
  content jsonb not null
);

create sequence device_numbers;
create table devices (
  username text primary key,
  kind text not null,
  owner text not null,
  password_hash text not null,
  key text not null,
  unique (kind, owner)
);

-- The corridor that a driver has chosen, which holds for the leg of the mission that they were on.
create table route_choices (
  username text primary key references devices on delete cascade,
  corridor text not null references corridors on delete cascade,
  leg text not null
);

create table dropped_messages (
  -- Empty if it is not one of ours.
  username text not null,
  reason text not null,
  messages bigint not null,
  last_at timestamptz not null,
  primary key (username, reason)
);

create table broker_state (
  only_row boolean primary key default true check (only_row),
  trouble text
);
