-- What each area publishes for later areas to read. The name of a published view or function begins with its owner's.
-- The planner merges these views into the query that reads them, and drops a left join whose columns are not used.

drop view journal, dispute_latest, parallel_bill;

-- tariffs

create view tariffs_last_adoption as
select max(id) as id from book_adoption;

create view tariffs_latest_value as
select book, name, max(from_date) as from_date from dated_value group by book, name;

-- accounts

-- Made to be joined `using (account_id)`. `account` is the number that people know it by.
create view accounts_account as
select id as account_id, number as account, name, account_class, mailing_address, phone from account;

-- Pairs of accounts that one customer holds or has held. Each is also paired with itself.
create view accounts_same_holder as
select one.account_id, other.account_id as other_account_id
from account_holder one join account_holder other using (customer_id);

create view accounts_service as
select id, account_id, premises_id, book, cycle, starts_on, stops_on, established, billed_through,
       billed_through is not distinct from stops_on as final_billed
from service;

-- A service as lists show it: whose it is, and where.
create view accounts_service_address as
select s.id as service_id, s.account_id, a.number as account, a.name, a.mailing_address, p.address, p.address_key,
       s.book, s.cycle, s.starts_on, s.stops_on, s.billed_through, s.final_billed
from accounts_service s left join account a on a.id = s.account_id left join premises p on p.id = s.premises_id;

-- Terms govern the periods that begin on or after `since`, until later terms do.
create view accounts_terms as
select service_id, since, schedule, inputs from service_terms;

create view accounts_meter as
select id as meter_id, number as meter from meter;

create view accounts_installation as
select id, service_id, meter_id, set_on, removed_on from installation;

-- ledger, which also publishes ledger_line and ledger_balance_on

-- An entry as the customer's account sees it, without its lines.
create view ledger_posted_entry as
select id, account_id, service_id, key, kind, date, due, amount, description, clause, applies_to, reverses
from ledger_entry;

-- The entries that have not been reversed.
create view ledger_standing_entry as
select id, account_id, key, kind, date, due, amount, description, applies_to
from ledger_entry e where not exists (select from ledger_entry r where r.reverses = e.id);

-- With entries of every date. `applied` is false until close of day has recorded what an older account's credits paid.
create view ledger_account_balance as
select account_id, balance, not exists (select from unapplied_account u where u.account_id = b.account_id) as applied
from ledger_balance b;

create view ledger_daily_total as
select date, kind, gl_account, sum(debit) as debit, sum(credit) as credit from ledger_total group by date, kind, gl_account;

alter function gl_code_of rename to ledger_gl_code_of;

create view ledger_journal as
with coding as materialized (select * from gl_coding)
select l.entry_id as entry, l.position, l.date, a.account, l.kind, l.description, l.clause,
       coalesce(c.code, l.gl_account) as gl, greatest(l.amount, 0.00) as debit, greatest(-l.amount, 0.00) as credit
from ledger_line l
left join coding c using (gl_account)
left join accounts_account a using (account_id);

-- metering

-- The use of each period that was billed, here or by the former system.
create view metering_billed_usage as
select service_id, from_date, to_date, quantity, unit, estimated from usage_history;

-- The days on which a read ended one of a service's periods, billed or not.
create view metering_period_end as
select i.service_id, r.read_on from accounts_installation i join meter_read r using (meter_id) where r.ends_period;

-- billing

alter function next_bill_day rename to billing_next_bill_day;

-- Every bill, cancelled or not.
create view billing_bill as
select id, account_id, entry_id, presented, due, total from bill;

create view billing_standing_bill as
select id, account_id, entry_id, presented, due, total, account_class, notes is not null as has_notes from standing_bill;

create view billing_cancellation as
select bill_id, entry_id, cancelled_on from bill_cancellation;

-- One service's period on any bill. `rebill` says how a rebill was limited, and is null on a first bill.
create view billing_period as
select bill_id, service_id, book, from_date, to_date, total, measured -> 'rebill' as rebill from bill_part;

create view billing_standing_period as
select p.bill_id, p.service_id, p.book, p.from_date, p.to_date, p.total, p.measured -> 'rebill' as rebill, p.meter,
       b.account_id, b.account_class, b.presented
from bill_part p join standing_bill b on b.id = p.bill_id;

create view billing_line as
select bill_id, service_id, charge, category, quantity, unit, amount, true_up from bill_line;

-- Each cancelled bill, with every later one that bills some of the same days.
create view billing_replacement as
select b.account_id, later.bill_id, b.id as replaced_id
from bill b
join bill_cancellation c on c.bill_id = b.id
join bill_part p on p.bill_id = b.id
join bill_part later on later.service_id = p.service_id and later.bill_id > p.bill_id
    and later.from_date < p.to_date and later.to_date > p.from_date;

-- Periods and lines count on the day that their bill was presented, and count back on the day that it was cancelled. So
-- sums over these two agree with the ledger for any range of dates.
create view billing_period_event as
select e.date, p.book, p.schedule, b.account_class, p.unit, p.estimated, e.sign as periods,
       e.sign * (p.quantity + p.revised_by) as quantity, e.sign * p.total as amount
from bill_event e join bill b on b.id = e.bill_id join bill_part p using (bill_id);

create view billing_line_event as
select e.date, p.book, p.schedule, l.position, l.charge, l.category, l.remit_to, l.unit,
       e.sign * l.quantity as quantity, e.sign * l.amount as amount
from bill_event e join bill_part p using (bill_id) join bill_line l using (bill_id, service_id);

-- payments

-- Every payment, reversed or not.
create view payments_payment as
select id, account_id, entry_id, date, amount, reference, method, source, held_in from payment;

-- The date and the entry are the reversal's own.
create view payments_reversal as
select r.payment_id, r.entry_id, r.date, r.cause, r.reason, p.account_id, p.amount, p.method, p.source
from payment_reversal r left join payment p on p.id = r.payment_id;

-- closeofday

-- The days on which something outside the ledger changed for an account.
create view closeofday_change as
select account_id, day from account_change;

-- fieldwork

create view fieldwork_order as
select id, account_id, reference, status, closed_on from field_order;

-- deposits

create view deposits_credit_decision as
select id, account_id, book from credit_decision;

create view deposits_proposed as
select id from deposit where state = 'proposed';

-- disputes

-- The ledger key of each charge that has ever been disputed.
create view disputes_charge as
select e.key from dispute d join ledger_posted_entry e on e.id = d.entry_id;

-- collections

create view collections_circumstance as
select account_id, kind, daterange(since, until) as days from circumstance;

-- The accounts that are past due after the closing bills of all their services. The subquery names both sides of the
-- join so that it runs after it, for the few accounts that are left.
create view collections_closed_debt as
select account_id, b.balance
from watched_account w join ledger_account_balance b using (account_id)
where w.overdue and b.balance > 0
  and (select bool_and(s.final_billed) from accounts_service s where s.account_id = w.account_id and b.account_id is not null);

-- The rest is not published, but reads what is.

-- Each dispute beside its latest round.
create view dispute_latest as
select d.*, r.*, a.account, a.name, e.key, e.description as subject, e.amount as billed
from dispute d
join dispute_round r on r.dispute_id = d.id
join accounts_account a using (account_id)
join ledger_posted_entry e on e.id = d.entry_id
where not exists (select from dispute_round later where later.dispute_id = d.id and later.rung > r.rung);

-- The two systems side by side, for each account and read date. Systems disagree on whether a period includes its last
-- day, and on how a weekend moves a read, so theirs is paired with the nearest of ours within three days.
create view parallel_bill as
with paired as (
    select o.account, coalesce(near.to_date, o.to_date) as to_date, o.total
    from other_bill o
    left join lateral (
        select p.to_date
        from accounts_account a join billing_standing_period p using (account_id)
        where a.account = o.account and p.to_date between o.to_date - 3 and o.to_date + 3
        order by p.meter = o.meter desc, abs(p.to_date - o.to_date), p.to_date limit 1) near on true),
theirs as (select account, to_date, sum(total) as total from paired group by account, to_date),
ours as (
    select a.account, p.to_date, sum(p.total) as total, min(p.bill_id) as bill_id
    from billing_standing_period p join accounts_account a using (account_id)
    where p.to_date between (select min(to_date) from theirs) and (select max(to_date) from theirs)
    group by a.account, p.to_date)
select account, to_date, ours.bill_id, ours.total as ours, theirs.total as theirs,
       coalesce(ours.total, 0) - coalesce(theirs.total, 0) as difference,
       case when ours.total is null then 'only-theirs' when theirs.total is null then 'only-ours'
            when ours.total = theirs.total then 'same' else 'different' end as finding
from theirs full join ours using (account, to_date);

-- An entry for a day that is already closed sends its account back to that day. A reversal goes back to the entry that
-- it undoes, and a credit matters only to an account that has been late. Close of day takes this lock exclusively to
-- begin a day, so each entry is either seen by that day's close or noticed here.
create or replace function reopen_for_late_entries() returns trigger language plpgsql as $$
declare
    latest date;
begin
    perform pg_advisory_xact_lock_shared(hashtextextended('business day', 0));
    select max(day) into latest from business_day;
    if latest is null then
        return null;
    end if;
    insert into watched_account as w (account_id, next_day)
    select e.account_id, min(coalesce((select o.date from ledger_posted_entry o where o.id = e.reverses), e.date))
    from added e
    where e.account_id is not null and e.date <= latest
      and (e.reverses is not null or e.due < latest
           or (select true from watched_account known where known.account_id = e.account_id))
    group by e.account_id order by e.account_id
    on conflict (account_id) do update set next_day = least(w.next_day, excluded.next_day);
    return null;
end
$$;
