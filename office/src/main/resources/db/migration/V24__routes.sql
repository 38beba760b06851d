-- Rebills, direct move-ins and transfers between schedules come under the limits of their other routes.

-- A correction that a rebill posted. It follows its bills, where one that staff posted stops their cancellation.
alter table correction add column of_rebill boolean not null default false;

alter table schedule_change add column mandatory boolean not null default false;

-- What an application would have settled, and a direct move-in left to staff.
create table move_in_review (
    service_id    bigint primary key references service,
    credit_after  bigint, -- credit waits for a decision later than this one; null if it does not wait
    credit        text[] not null,
    concerns      text[] not null,
    reviewed_on   date,
    reviewed_by   text
);
