-- Whichever node answers for the status page can then tell of the others' background jobs.
alter table nodes add column failing_jobs text[] not null default '{}';
