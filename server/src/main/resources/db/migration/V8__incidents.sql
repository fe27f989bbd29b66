-- A hospital with no row here is an ordinary one, and open.
create table hospital_conditions (
  hospital text primary key references hospitals,
  field boolean not null,
  condition text not null
);

-- Admissions less departures since the count was reported.
alter table hospital_beds add column taken integer not null default 0;

create table incidents (
  id bigint generated always as identity primary key,
  name text not null,
  lat latitude not null,
  lon longitude not null,
  case_id bigint not null references cases,
  chosen_commander text references units,
  rule text not null,
  carry_t3 boolean not null,
  opened_at timestamptz not null,
  closed_at timestamptz
);

create table triage_points (
  id bigint generated always as identity primary key,
  incident bigint not null references incidents,
  name text not null,
  lat latitude not null,
  lon longitude not null
);

-- From "triage" on, a row follows from the casualty's assessments and reads. It has one place, so a tag has at most one
-- open admission.
create table casualties (
  id bigint generated always as identity primary key,
  tag text not null,
  incident bigint references incidents,
  -- Its incident is closed, and the tag may be used again.
  archived boolean not null,
  case_id bigint references cases,
  triage text,
  death_to_confirm boolean not null default false,
  rpm integer,
  assessed_at timestamptz,
  first_seen_at timestamptz not null,
  lat latitude,
  lon longitude,
  place text not null default 'scene',
  place_id text,
  name text,
  features text,
  words text not null default ''
);
create unique index one_casualty_for_each_tag on casualties (tag) where not archived;
create index on casualties (incident, tag);
create index on casualties (tag);
create index on casualties (case_id);
create index on casualties (place_id) where place = 'unit';

create table assessments (
  id bigint generated always as identity primary key,
  casualty bigint not null references casualties,
  time timestamptz not null,
  received_at timestamptz not null,
  assessed_by text not null,
  signs jsonb not null
);
create index on assessments (casualty);

create table tag_reads (
  casualty bigint not null references casualties,
  time timestamptz not null,
  received_at timestamptz not null,
  place text not null,
  place_id text not null,
  primary key (casualty, time, place, place_id)
);
create index on tag_reads (place_id, time) where place = 'unit';

create table rpm_coding (
  single boolean primary key default true check (single),
  coding jsonb not null
);

create table regions (
  id bigint generated always as identity primary key,
  name text not null,
  content jsonb not null,
  saved_at timestamptz not null
);

-- A run keeps its own copy of its region, which later edits do not touch.
create table runs (
  id bigint generated always as identity primary key,
  region_name text not null,
  region jsonb not null,
  parameters jsonb not null,
  started_by text not null,
  started_at timestamptz not null,
  state text not null default 'queued',
  cancel_asked boolean not null default false,
  -- By the database's clock, which all nodes share.
  heard_at timestamptz,
  progress jsonb,
  results jsonb,
  trouble text
);
