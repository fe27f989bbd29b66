create table radios (
  unit text primary key references units,
  radio_id integer not null unique check (radio_id > 0),
  heard_at timestamptz,
  emergency boolean not null default false,
  -- Of the news of its mission that the vehicle is known to hold.
  mission_digest integer
);

create table radio_bases (
  username text primary key,
  seen_at timestamptz not null
);

-- Emergency presses that have raised their alarm, and refused steps of which the crew was told.
create table radio_actions (
  unit text not null references units,
  kind text not null,
  subject integer not null,
  hospital integer not null,
  primary key (unit, kind, subject, hospital)
);
