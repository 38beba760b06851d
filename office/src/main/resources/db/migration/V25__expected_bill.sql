-- The average monthly bill that an applicant was expected to have, which decides what security they may give until they
-- have bills of their own.
alter table credit_decision add column expected_bill numeric(14, 2);
