-- The exception queue, and the accounts that are locked together.

-- Work that failed for one account, and that its job tries again.
create table account_exception (
    account_id bigint not null,
    job        text not null,
    item       text not null, -- tells apart one job's entries for an account: a service, a payment or a day
    day        date not null, -- the first business day for which the work is not done
    reason     text not null,
    attempts   integer not null,
    first_seen timestamptz not null,
    last_seen  timestamptz not null,
    primary key (job, item, account_id)
);
create index account_exception_by_account on account_exception (account_id);

insert into account_exception
select account_id, 'Late charges and notices', next_day::text, next_day, set_aside, 1, now(), now()
from watched_account where set_aside is not null and next_day is not null
union all
select s.account_id, 'Bill run', s.id::text, coalesce(r.presented, h.since), h.reason, 1, now(), now()
from bill_hold h join service s on s.id = h.service_id left join bill_run r on r.id = h.run_id where not h.previewed
union all
select p.account_id, 'Returned-payment fees', '', min(r.date), min(u.reason), 1, now(), now()
from unpriced_return u join payment_reversal r using (payment_id) join payment p on p.id = u.payment_id
group by p.account_id;

-- The reason is now in the queue. The flag keeps the account out of the rest of the close that set it aside.
drop index watched_account_waiting, watched_account_set_aside;
alter table watched_account
    alter column set_aside type boolean using set_aside is not null,
    alter column set_aside set default false,
    alter column set_aside set not null;
create index watched_account_waiting on watched_account (next_day, account_id)
    where next_day is not null and not set_aside;
create index watched_account_set_aside on watched_account (account_id) where set_aside;

-- Locking an account also locks those linked to it, since a posting to the one can lead to a posting to the other.
create table account_link (
    account_id bigint not null references account,
    linked_id  bigint not null references account,
    primary key (account_id, linked_id)
);

insert into account_link select distinct from_account, to_account from debt_transfer;
