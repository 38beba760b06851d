-- The customer portal.

-- The e-mail address is not unique: refusing one as taken would tell a stranger that its owner is a customer.
create table portal_login (
    id               bigint generated always as identity primary key,
    email            text not null,
    password_hash    text not null,
    -- Goes up with each new password, which ends the sessions that began under the old one.
    password_version integer not null default 1,
    signed_in_at     timestamptz
);
create index on portal_login (email);

create table portal_access (
    login_id   bigint not null references portal_login on delete cascade,
    account_id bigint not null references account,
    since      date not null,
    primary key (login_id, account_id)
);
create index on portal_access (account_id);

-- Kept readable, because bills are drawn on demand and must show it.
create table sign_up_code (
    account_id bigint not null,
    code       text not null,
    issued_on  date not null,
    primary key (account_id, code)
);

create table password_reset (
    digest     text primary key,
    email      text not null,
    expires_at timestamptz not null
);

-- The key is a digest of what was tried, whether or not any customer has it.
create table portal_attempt (
    key     text primary key,
    tries   integer not null,
    ends_at timestamptz not null
);

create table customer_request (
    id          bigint generated always as identity primary key,
    account_id  bigint not null references account,
    kind        text not null check (kind in ('plan', 'meter-test', 'move')),
    subject     text not null, -- the service that it is about, if any
    made_on     date not null,
    made_by     text not null,
    summary     text not null,
    message     text not null,
    staff_page  text not null, -- where staff carry it out
    answered_on date,
    answered_by text,
    answer      text
);
create index on customer_request (account_id, id);
create unique index on customer_request (account_id, kind, subject) where answered_on is null;
