-- What is owed, and by when, is decided by the engine from an account's events. These tables record its answers.

-- The service whose book a charge follows. Null for a bill, whose parts say, and for what belongs to no one service.
alter table ledger_entry add column service_id bigint;

-- How each credit was set against each charge. When later news moves one, a negative row takes it off again, so the sum
-- for a pair is what stands. A bulk table, written with COPY.
create table payment_application (
    account_id  bigint not null,
    credit_id   bigint not null,
    charge_id   bigint not null,
    service_id  bigint not null, -- zero on an account that has never had one
    recorded_at timestamptz not null default now(),
    date        date not null, -- the later of the two entries' dates
    amount      numeric(14, 2) not null check (amount <> 0)
);
create index payment_application_by_account on payment_application (account_id, date);

create trigger payment_application_is_append_only before update or delete or truncate on payment_application
    for each statement execute function refuse_change('An application of a payment');

-- Accounts with credits from before applications were recorded. Close of day records theirs.
create table unapplied_account (account_id bigint primary key);
insert into unapplied_account select distinct account_id from ledger_entry where amount < 0;

alter table notice
    add column services bigint[] not null default '{}', -- empty for all the account's
    add column after_entry bigint, -- the newest ledger entry when its amount was worked out
    add column overtaken boolean not null default false; -- paid before a late close could send it, so left out of the mail

-- What was paid towards its restoration, which no other service's restoration may count again.
alter table shut_off add column paid_first numeric(14, 2);

-- A plan now finds its charges by their keys and dates alone.
alter table plan drop column after_entry, drop column recheck;

-- No bill of the account was late before this day, so its credit record need not be read from further back.
alter table watched_account add column first_day date;
update watched_account set first_day = '0001-01-01';

create function watched_account_note_first_day() returns trigger language plpgsql as $$
begin
    new.first_day := new.next_day;
    return new;
end
$$;

create trigger watched_account_keeps_first_day before insert or update on watched_account for each row
    when (new.next_day < coalesce(new.first_day, 'infinity')) execute function watched_account_note_first_day();

-- The day on which each account next needs a look is worked out afresh.
update watched_account set next_day = least(next_day, (select max(day) + 1 from business_day where closed));

drop function withheld;
drop function ledger_unpaid;
