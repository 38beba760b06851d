-- A project keeps the edition of its book and its answers, from which the same quote is worked out again.
create table project (
    id             bigint generated always as identity primary key,
    account_id     bigint not null references account,
    book           text not null,
    edition        text collate "C" not null references edition,
    work           text not null,
    name           text not null,
    customer_class text not null,
    address        text not null,
    quoted_on      date not null,
    inputs         jsonb not null,
    actuals        jsonb not null default '{}',
    amendments     jsonb not null default '{}',
    stage          text not null default 'quoted',
    -- The rest is worked out again after every event, for lists, the home page and close of day.
    total          numeric(14, 2) not null default 0,
    deadline       date,
    wakes_on       date
);

create index project_of_account on project (account_id);
create index project_by_stage on project (stage, id);
create index project_by_deadline on project (deadline) where deadline is not null;
create index project_waking on project (wakes_on) where wakes_on is not null;

-- All that has happened. `held` is the change in the customer's money held for the project, `charged` in what the
-- utility has earned by it, and `repays` the part of a recurring charge that pays off the facilities.
create table project_event (
    id          bigint generated always as identity primary key,
    project_id  bigint not null references project,
    date        date not null,
    kind        text not null,
    detail      text not null,
    step        text,
    held        numeric(14, 2) not null,
    charged     numeric(14, 2) not null,
    repays      numeric(14, 2) not null,
    entry_id    bigint references ledger_entry,
    payment_id  bigint references payment,
    recorded_by text not null
);

create index project_event_of_project on project_event (project_id, id);
create unique index project_event_of_payment on project_event (payment_id, kind) where payment_id is not null;

create trigger project_event_never_changes before update or delete on project_event
    for each statement execute function refuse_change('An event of a project');
