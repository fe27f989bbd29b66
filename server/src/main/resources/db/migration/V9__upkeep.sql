-- Browsers that have signed in before. A stranger's failures do not slow them.
create table known_browsers (
  secret_hash text primary key,
  seen_at timestamptz not null default now()
);

-- Times here and in backups are the database's, which all nodes share.
create table nodes (
  name text primary key,
  version text not null,
  key_hash text not null,
  map text not null,
  seen_at timestamptz not null
);

create table backups (
  id bigint generated always as identity primary key,
  time timestamptz not null default now(),
  file text not null,
  trouble text
);

-- A period that is null lasts for ever.
create table retention (
  only_row boolean primary key default true check (only_row),
  record_days integer,
  call_days integer,
  fix_days integer,
  -- The time up to which it has been applied.
  as_of timestamptz not null
);

alter table cases add erased boolean not null default false;
create index on cases (closed_at) where not erased;
create index on calls (arrived_at) where coalesce(presented, phone, note, recording) is not null;
create index on journal (seq) where personal is not null;

-- So that erasing a record finds the answers about it.
alter table answers add route text not null default '';
