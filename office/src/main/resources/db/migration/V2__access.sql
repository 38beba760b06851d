create table staff_user (
    id               bigint generated always as identity primary key,
    name             text not null unique,
    full_name        text not null,
    role             text not null check (role in ('clerk', 'cashier', 'manager', 'auditor', 'administrator')),
    password_hash    text not null,
    -- Goes up with each new password, which ends the sessions that began under the old one.
    password_version integer not null default 1,
    must_change      boolean not null default false,
    enabled          boolean not null default true,
    failures         integer not null default 0,
    locked_until     timestamptz,
    signed_in_at     timestamptz
);

create table api_token (
    id         bigint generated always as identity primary key,
    name       text not null unique,
    role       text not null check (role in ('clerk', 'cashier', 'manager', 'auditor', 'administrator')),
    digest     text not null unique,
    created_by text not null,
    created_at timestamptz not null,
    used_at    timestamptz,
    revoked    boolean not null default false
);
