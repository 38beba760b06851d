-- Close of day, late charges, notices, shut-offs and bad debt.

create table watched_account (
    account_id bigint primary key,
    next_day   date
);
