create extension if not exists pg_trgm;

-- Only settings that differ from their default have a row.
create table setting (
    key   text primary key,
    value text not null
);

create table change_log (
    id          bigint generated always as identity primary key,
    at          timestamptz not null,
    who         text not null,
    kind        text not null,
    subject     text not null,
    description text not null
);
create index on change_log (subject, kind, id);
create index on change_log (who, id);

create function refuse_change_to_log() returns trigger language plpgsql as $$
begin
    raise exception 'The change log is only appended to';
end $$;

create trigger append_only before update or delete or truncate on change_log
    for each statement execute function refuse_change_to_log();

create table import_run (
    id        bigint generated always as identity primary key,
    at        timestamptz not null,
    who       text not null,
    kind      text not null,
    file_name text not null,
    dry_run   boolean not null,
    refused   boolean not null,
    added     bigint not null,
    changed   bigint not null,
    unchanged bigint not null,
    warnings  text[] not null,
    problems  json not null
);

-- A file that passed its dry run waits here, so that any node can import it without a second upload.
create table import_upload (
    run_id  bigint primary key references import_run,
    kept_at timestamptz not null default now(),
    dates   text not null,
    content bytea not null
);

create table background_task (
    id         bigint generated always as identity primary key,
    title      text not null,
    who        text not null,
    started_at timestamptz not null,
    alive_at   timestamptz not null default now(),
    state      text not null default 'running' check (state in ('running', 'done', 'failed')),
    done       bigint not null default 0,
    total      bigint not null default 0,
    messages   text[] not null default '{}',
    href       text
);

-- A bill run or a close of day that has begun and not ended.
create table shared_work (
    id        bigint generated always as identity primary key,
    name      text not null,
    request   text not null,
    who       text not null,
    role      text,
    task_id   bigint,
    asked_at  timestamptz not null default now(),
    takeovers integer not null default 0,
    unique (name, request)
);

-- A chunk is done when it has a tally. A tally without a range is of something done outside the chunks.
create table shared_chunk (
    id            bigint generated always as identity primary key,
    work_id       bigint not null references shared_work on delete cascade,
    day           date,
    first_account bigint,
    end_account   bigint,
    tally         text
);
create index on shared_chunk (work_id, id) where tally is null;

create table outbox (
    id          bigint generated always as identity primary key,
    key         text not null unique,
    recipient   text not null,
    subject     text not null,
    body        text not null,
    attachments jsonb not null,
    queued_at   timestamptz not null,
    state       text not null default 'waiting' check (state in ('waiting', 'sent', 'failed')),
    attempts    integer not null default 0,
    not_before  timestamptz not null default '-infinity',
    sent_at     timestamptz,
    error       text
);
create index on outbox (state, id);

-- A row is committed together with what its request did.
create table idempotency_key (
    who          text not null,
    key          text not null,
    fingerprint  text not null,
    answered_at  timestamptz not null default now(),
    status       integer not null,
    content_type text,
    location     text,
    body         bytea not null,
    primary key (who, key)
);
create index on idempotency_key (answered_at);

-- The layout that db-scheduler expects.
create table scheduled_tasks (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);
create index on scheduled_tasks (last_heartbeat);

-- The layout that Spring Session expects.
create table spring_session (
    primary_id            text primary key,
    session_id            text not null unique,
    creation_time         bigint not null,
    last_access_time      bigint not null,
    max_inactive_interval integer not null,
    expiry_time           bigint not null,
    principal_name        text
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

-- Every page notes the time of its request. A crash may lose that note, so the page does not wait for the disk.
create function commit_without_waiting() returns trigger language plpgsql as $$
begin
    perform set_config('synchronous_commit', 'off', true);
    return null;
end
$$;

create trigger spring_session_is_touched after update on spring_session for each row
    when (old.session_id = new.session_id and old.principal_name is not distinct from new.principal_name)
    execute function commit_without_waiting();

create table spring_session_attributes (
    session_primary_id text not null references spring_session on delete cascade,
    attribute_name     text not null,
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);
